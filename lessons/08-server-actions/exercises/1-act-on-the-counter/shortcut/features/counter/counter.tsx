'use client'

import { useRouter } from 'next/navigation'
import { useActionState } from 'react'
import type { CounterState } from '@shared/domain/counter'
import { CounterView } from '@shared/ui/counter/counter-view'
import { useSavedState } from '../../hooks/use-saved-state'
import { postCounterForm } from './counter-actions'
import { counterReducer, type CounterAction } from './counter-reducer'

export function Counter({ stored }: { stored: CounterState }) {
  const router = useRouter()

  // The shortcut: a route handler and `fetch`, as in lesson 07, in place of a Server Action.
  async function changeCounter(change: CounterAction) {
    const response = await fetch('/api/counter', { method: 'POST', body: JSON.stringify(change) })
    router.refresh()
    return response.ok ? null : { message: 'Could not save.' }
  }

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
