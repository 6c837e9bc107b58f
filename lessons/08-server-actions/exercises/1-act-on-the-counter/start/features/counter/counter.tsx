'use client'

import type { SubmitEvent } from 'react'
import { OPERATIONS, type CounterState, type Operation } from '@shared/domain/counter'
import { Count, ModifierField, OPERATION_LABELS } from '@shared/ui/counter/counter-parts'
import { Page } from '@shared/ui/frame/page'

export function Counter({ stored }: { stored: CounterState }) {
  // TODO 3. Call `useActionState` for each of the three actions. Give the two forms an `action`,
  // Update a `formAction`, the page its `failure`, and the field the rejected `initialText`.

  // TODO 4. Get these from `useOptimistic`. In each handler, start a transition that shows the change
  // and awaits `send`, from hooks/use-send.ts.
  const { count, modifier } = stored

  function apply(event: SubmitEvent) {
    event.preventDefault()
    const _operation = event.nativeEvent.submitter?.getAttribute('value') as Operation
  }

  function update(_modifier: number) {}

  function reset(event: SubmitEvent) {
    event.preventDefault()
  }

  return (
    <Page title="Counter">
      <div className="card counter">
        <Count value={count} />
        <form onSubmit={apply}>
          <input type="hidden" name="originalModifier" value={modifier} />
          <ModifierField value={modifier} onChange={update}>
            <noscript>
              <button>Update</button>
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
        <form onSubmit={reset}>
          <button className="quiet">Reset</button>
        </form>
      </div>
    </Page>
  )
}
