'use client'

import { CounterView } from '@shared/ui/counter/counter-view'

export function Counter() {
  // TODO 5. Select the two values and dispatch the actions, with the hooks of store/hooks.ts.
  return (
    <CounterView
      count={0}
      modifier={1}
      onOperation={(_operation) => {}}
      onModifierChange={(_modifier) => {}}
      onReset={() => {}}
    />
  )
}
