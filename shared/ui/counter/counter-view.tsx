'use client'

import { operationProblem, OPERATIONS, type Operation } from '../../domain/counter'
import { LoadState } from '../controls/load-state'
import { Page } from '../frame/page'
import { unlessRefused } from '../messages'
import type { LoadProps } from '../types'
import { Count, ModifierField, OPERATION_LABELS } from './counter-parts'

type Props = LoadProps & {
  count: number
  modifier: number
  onOperation: (operation: Operation) => void
  onModifierChange: (modifier: number) => void
  onReset: () => void
}

export function CounterView(props: Props) {
  const { count, modifier, status = 'ready' } = props

  function apply(operation: Operation) {
    unlessRefused(operationProblem(count, operation, modifier), () => props.onOperation(operation))
  }

  return (
    <Page title="Counter" loading={status === 'loading'}>
      {status !== 'ready' ? (
        <LoadState subject="the counter" status={status} onRetry={props.onRetry} />
      ) : (
        <div className="card counter">
          <Count value={count} />
          <ModifierField value={modifier} onChange={props.onModifierChange} />
          <div className="operations">
            {OPERATIONS.map((operation) => (
              <button key={operation} className="primary" onClick={() => apply(operation)}>
                {OPERATION_LABELS[operation]}
              </button>
            ))}
          </div>
          <button className="quiet" onClick={() => unlessRefused(null, props.onReset)}>
            Reset
          </button>
        </div>
      )}
    </Page>
  )
}
