'use client'

import { CounterView } from '@shared/ui/counter/counter-view'

export function Counter() {
  // TODO 3. Read the counter with its pending changes, and send each change. The hooks are in
  // store/. Spread `loadProps(query)` into the view for its loading and error states.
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
