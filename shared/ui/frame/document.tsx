'use client'

import type { ReactNode } from 'react'
import '../styles/index.css'
import { favicon } from './favicon'

/** The `<html>` of an App Router lesson. */
export function Document({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      {/* Not in the page: during a redirect there is none, and a browser asks for /favicon.ico. */}
      <link rel="icon" href={favicon} />
      <body>{children}</body>
    </html>
  )
}
