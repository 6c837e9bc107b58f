'use client'

import { startTransition, useActionState, useOptimistic, type SubmitEvent } from 'react'
import { OPERATIONS, type CounterState, type Operation } from '@shared/domain/counter'
import { Count, ModifierField, OPERATION_LABELS } from '@shared/ui/counter/counter-parts'
import { Page } from '@shared/ui/frame/page'
import { useSend } from '../../hooks/use-send'
import { applyOperation, resetCounter, setModifier } from './counter-actions'
import { counterReducer } from './counter-reducer'

export function Counter({ stored }: { stored: CounterState }) {
  const [{ count, modifier }, showChange] = useOptimistic(stored, counterReducer)
  const send = useSend()

  // With JavaScript off, the forms post to these. The first two share a form, and without the same
  // permalink React could not tell whose result the new page holds.
  const [applyFailure, applyAction] = useActionState(applyOperation, null, '/counter')
  const [updateFailure, updateAction] = useActionState(setModifier, null, '/counter')
  const [resetFailure, resetAction] = useActionState(resetCounter, null)
  const failure = applyFailure ?? updateFailure ?? resetFailure

  function apply(event: SubmitEvent) {
    event.preventDefault()
    const operation = event.nativeEvent.submitter?.getAttribute('value') as Operation
    startTransition(async () => {
      showChange({ type: 'operationApplied', operation })
      await send(applyOperation, { operation })
    })
  }

  function update(modifier: number) {
    startTransition(async () => {
      showChange({ type: 'modifierChanged', modifier })
      await send(setModifier, { modifier })
    })
  }

  function reset(event: SubmitEvent) {
    event.preventDefault()
    startTransition(async () => {
      showChange({ type: 'counterReset' })
      await send(resetCounter)
    })
  }

  return (
    <Page title="Counter" failure={failure}>
      <div className="card counter">
        <Count value={count} />
        <form action={applyAction} onSubmit={apply}>
          <input type="hidden" name="originalModifier" value={modifier} />
          <ModifierField value={modifier} initialText={failure?.typed?.modifier} onChange={update}>
            <noscript>
              <button formAction={updateAction}>Update</button>
            </noscript>
          </ModifierField>
          <div className="operations">
            {OPERATIONS.map((operation) => (
              <button key={operation} className="primary" name="operation" value={operation}>
                {OPERATION_LABELS[operation]}
              </button>
            ))}
          </div>
        </form>
        <form action={resetAction} onSubmit={reset}>
          <button className="quiet">Reset</button>
        </form>
      </div>
    </Page>
  )
}
