'use client'

import { createContext, useEffect, type ReactNode } from 'react'
import { announce } from '../messages'

export const NoticeContext = createContext('')

/** A message from the server, which whatever page is inside shows, with JavaScript off too. */
export function Notice({ text, children }: { text: string; children: ReactNode }) {
  useEffect(() => {
    if (text) announce(text, 'notice')
  }, [text])

  return <NoticeContext value={text}>{children}</NoticeContext>
}
