import { connection } from 'next/server'
import type { ReactNode } from 'react'
import { Document } from '@shared/ui/frame/document'
import { Header } from '../features/header/header'
import { Providers } from './providers'

// The header reads the address, so every page waits for the request. The alternative, a <Suspense>
// boundary, would send a fallback first and need JavaScript to put the count and the cart in place.
export const instant = false

// A layout stays mounted while the pages below it change, and so does the state of its providers.
export default async function RootLayout({ children }: { children: ReactNode }) {
  await connection()

  return (
    <Document>
      <Providers>
        <Header />
        {children}
      </Providers>
    </Document>
  )
}
