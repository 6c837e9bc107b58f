'use client'

import { useActionState } from 'react'
import type { CounterState } from '@shared/domain/counter'
import { CounterView } from '@shared/ui/counter/counter-view'
import { useSavedState } from '../../hooks/use-saved-state'
import { changeCounter, postCounterForm } from './counter-actions'
import { counterReducer } from './counter-reducer'

export function Counter({ stored }: { stored: CounterState }) {
  const [{ count, modifier }, dispatch] = useSavedState(stored, {
    reducer: counterReducer,
    send: changeCounter,
    summarise: ({ count }) => ({ count }),
  })
  // With no script to call the callbacks, the form posts here and the page comes back with `failure`.
  const [failure, action] = useActionState(postCounterForm, null)

  return (
    <CounterView
      count={count}
      modifier={modifier}
      action={action}
      failure={failure}
      onOperation={(operation) => dispatch({ type: 'operationApplied', operation })}
      onModifierChange={(modifier) => dispatch({ type: 'modifierChanged', modifier })}
      onReset={() => dispatch({ type: 'counterReset' })}
    />
  )
}
