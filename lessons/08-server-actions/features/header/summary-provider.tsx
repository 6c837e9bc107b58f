'use client'

import { createContext, use, useOptimistic, useTransition, type ReactNode } from 'react'
import type { Summary } from './read-summary'

function useSummaryState(stored: Summary) {
  const [summary, previewSummary] = useOptimistic(stored, (current, changes: Partial<Summary>) => ({
    ...current,
    ...changes,
  }))
  // One transition for every write, so `saving` is true until the last of them is stored.
  const [saving, startSaving] = useTransition()

  return { summary, previewSummary, saving, startSaving }
}

const SummaryContext = createContext<ReturnType<typeof useSummaryState> | null>(null)

export function SummaryProvider({ stored, children }: { stored: Summary; children: ReactNode }) {
  return <SummaryContext value={useSummaryState(stored)}>{children}</SummaryContext>
}

export function useSummary() {
  const summary = use(SummaryContext)
  if (!summary) throw new Error('useSummary needs a SummaryProvider above it.')
  return summary
}
