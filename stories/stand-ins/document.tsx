import type { ReactNode } from 'react'

/** A story is already inside Storybook's `<html>`. */
export function Document({ children }: { children: ReactNode }) {
  return children
}
