import type { ReactNode } from 'react'
import '../styles/index.css'

/** The `<html>` of an App Router lesson. */
export function Document({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  )
}
