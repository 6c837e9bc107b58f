import type { ReactNode } from 'react'
import { Document } from '@shared/ui/frame/document'
import { Header } from '../features/header/header'
import { Queue } from '../features/queue/queue'
import { Waiting } from '../features/queue/waiting'
import { Providers } from './providers'

// A layout stays mounted while the pages below it change, and so does the state of its providers.
export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <Document>
      <Providers>
        <Header />
        <Queue />
        {children}
        <Waiting />
      </Providers>
    </Document>
  )
}
