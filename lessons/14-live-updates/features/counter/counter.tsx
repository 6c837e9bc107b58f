'use client'

import { useActionState } from 'react'
import type { CounterState } from '@shared/domain/counter'
import { CounterView } from '@shared/ui/counter/counter-view'
import { useSavedState } from '../../hooks/use-saved-state'
import { changeCounter, postCounterForm } from './counter-actions'
import { counterReducer } from './counter-reducer'

export function Counter({ stored }: { stored: CounterState }) {
  const [{ count, modifier }, dispatch] = useSavedState(
    'counter',
    stored,
    counterReducer,
    changeCounter,
  )
  // With JavaScript off no callback runs. The form posts to `action`, and may get `failure` back.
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
