import { NuqsAdapter } from 'nuqs/adapters/next/app'
import type { ReactNode } from 'react'

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <noscript>Searching and paging need JavaScript.</noscript>
        <NuqsAdapter>{children}</NuqsAdapter>
      </body>
    </html>
  )
}
