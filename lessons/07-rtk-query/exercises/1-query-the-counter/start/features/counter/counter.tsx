'use client'

import { CounterView } from '@shared/ui/counter/counter-view'

export function Counter() {
  // TODO 4. Read the query and call the mutations. Spread `loadProps(query)`, from
  // store/load-props.ts, into the view for its loading and error states.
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
