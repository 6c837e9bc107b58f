'use client'

import { createContext, useOptimistic, type ReactNode } from 'react'
import { useNoFallbackReload } from '../workarounds/fallback-reload'

// Two contexts, so that a component that only writes is not rendered again when the flag changes.
export const SavingContext = createContext(false)
export const ShowSavingContext = createContext<(saving: true) => void>(() => {})

/** Knows whether any write is pending. It is in the layout, because a write can outlast its page. */
export function SavingProvider({ children }: { children: ReactNode }) {
  // Optimistic state lasts as long as the transitions that set it, so nothing sets this back.
  const [saving, showSaving] = useOptimistic(false)
  useNoFallbackReload(saving)

  return (
    <SavingContext value={saving}>
      <ShowSavingContext value={showSaving}>{children}</ShowSavingContext>
    </SavingContext>
  )
}
