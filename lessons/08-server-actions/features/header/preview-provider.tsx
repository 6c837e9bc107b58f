'use client'

import { createContext, use, useOptimistic, useTransition, type ReactNode } from 'react'
import type { CartItem } from '@shared/domain/cart'
import type { CounterState } from '@shared/domain/counter'
import type { Todo } from '@shared/domain/todos'
import { useNoFallbackReload } from '../../workarounds/fallback-reload'

export type AppState = { counter: CounterState; cart: CartItem[]; todos: Todo[] }

function usePreviewState() {
  // Each feature as it will be once its pending changes are stored. Empty when none is pending.
  const [preview, setPreview] = useOptimistic<Partial<AppState>>({})
  // One transition for every write, so `saving` is true until the last of them is stored.
  const [saving, startSaving] = useTransition()
  useNoFallbackReload(saving)

  return { preview, setPreview, saving, startSaving }
}

const PreviewContext = createContext<ReturnType<typeof usePreviewState> | null>(null)

/** The app's one optimistic state. It is in the layout, because the header shows it too. */
export function PreviewProvider({ children }: { children: ReactNode }) {
  return <PreviewContext value={usePreviewState()}>{children}</PreviewContext>
}

export function usePreview() {
  const value = use(PreviewContext)
  if (!value) throw new Error('usePreview needs a PreviewProvider above it.')
  return value
}
