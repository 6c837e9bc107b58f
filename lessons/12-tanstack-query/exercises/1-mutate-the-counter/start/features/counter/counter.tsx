'use client'

import { CounterView } from '@shared/ui/counter/counter-view'

export function Counter() {
  // TODO 3. Read the counter with `useQuery`, and send each change with a `useMutation`. Give the
  // view a `status` and an `onRetry`, for its loading and error states.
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
