import type { ReactNode } from 'react'
import { getCounter } from '@shared/server/counter'
import { listTodos } from '@shared/server/todos'
import { Document } from '@shared/ui/frame/document'
import { counterQuery } from '../features/counter/counter-api'
import { Header } from '../features/header/header'
import { todosQuery } from '../features/todos/todos-api'
import { prefetch } from '../server/prefetch'
import { Prefetched } from '../workarounds/browser-clock'
import { Providers } from './providers'

// The layout waits for its data, which is then in the HTML even with JavaScript off.
export const instant = false

// A layout stays mounted while the pages below it change, and so does the state of its providers.
export default async function RootLayout({ children }: { children: ReactNode }) {
  // The header reads these before any page renders, so no page can prefetch them for it.
  const state = await prefetch((client, owner) => [
    client.query({ ...counterQuery, queryFn: () => getCounter(owner) }),
    client.query({ ...todosQuery, queryFn: () => listTodos(owner) }),
  ])

  return (
    <Document>
      <Providers>
        <Prefetched state={state}>
          <Header />
          {children}
        </Prefetched>
      </Providers>
    </Document>
  )
}
