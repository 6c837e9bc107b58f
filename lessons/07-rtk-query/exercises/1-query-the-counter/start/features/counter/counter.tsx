'use client'

import { CounterView } from '@shared/ui/counter/counter-view'

export function Counter() {
  // TODO 4. Read the query and call the mutations. For its loading and error states, the view
  // takes `status` ('loading', 'ready' or 'failed') and `onRetry`.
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
