'use client'

import type { ReactNode } from 'react'

// TODO 3a. Make a Zustand store of the checked ids, provide it here, and export a hook that reads
// it with a selector. The table's layout already renders this provider.
export function SelectionProvider({ children }: { children: ReactNode }) {
  return children
}
