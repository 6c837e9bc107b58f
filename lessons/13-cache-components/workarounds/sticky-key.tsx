'use client'

import { Fragment, useState, type ReactNode } from 'react'

/** Gives its children `value` as their key. Without a value, they keep the key that they have. */
export function StickyKey({ value, children }: { value?: string; children: ReactNode }) {
  const [key, setKey] = useState(value)
  if (value && value !== key) setKey(value)

  return <Fragment key={key}>{children}</Fragment>
}
