'use client'

import type { ReactNode } from 'react'
import '../styles/index.css'
import { favicon } from './favicon'

/** The `<html>` of an App Router lesson. */
export function Document({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      {/* Here, because no page is rendered during a redirect, and the browser would ask for /favicon.ico. */}
      <link rel="icon" href={favicon} />
      <body>{children}</body>
    </html>
  )
}
