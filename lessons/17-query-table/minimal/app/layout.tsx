import type { ReactNode } from 'react'
import { Providers } from './providers'

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <noscript>This page needs JavaScript.</noscript>
        <Providers>{children}</Providers>
      </body>
    </html>
  )
}
