'use client'

import { createContext, use, type ReactNode } from 'react'

const RestoringContext = createContext(false)

/** Tells the views below that stored state has not been read yet. They are rendered either way. */
export function Restoring({ active, children }: { active: boolean; children: ReactNode }) {
  return <RestoringContext value={active}>{children}</RestoringContext>
}

export function useRestoring() {
  return use(RestoringContext)
}
