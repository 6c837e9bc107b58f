'use client'

import type { CounterState } from '@shared/domain/counter'
import { CounterView } from '@shared/ui/counter/counter-view'

export function Counter({ stored }: { stored: CounterState }) {
  // TODO 4. Get these, and a `dispatch` for the callbacks, from hooks/use-saved-state.ts.
  const { count, modifier } = stored

  // TODO 5. Pass `action` and `failure` too.
  return (
    <CounterView
      count={count}
      modifier={modifier}
      onOperation={(_operation) => {}}
      onModifierChange={(_modifier) => {}}
      onReset={() => {}}
    />
  )
}
