'use client'

import type { CSSProperties } from 'react'
import {
  MAX_MODIFIER,
  modifierProblem,
  operationProblem,
  OPERATIONS,
  type Operation,
} from '../../domain/counter'
import { intent } from '../../domain/forms'
import { ChangeButton } from '../controls/change-button'
import { LoadState } from '../controls/load-state'
import { NumberField } from '../controls/number-field'
import { PostForm } from '../controls/post-form'
import { Page } from '../frame/page'
import { unlessRefused } from '../messages'
import type { LoadProps, PostProps } from '../types'

const labels = { add: 'Add', subtract: 'Subtract', multiply: 'Multiply', divide: 'Divide' }

type Props = LoadProps &
  PostProps & {
    count: number
    modifier: number
    onOperation: (operation: Operation) => void
    onModifierChange: (modifier: number) => void
    onReset: () => void
  }

export function CounterView(props: Props) {
  const { count, modifier, status = 'ready', action, failure } = props

  function apply(operation: Operation) {
    unlessRefused(operationProblem(count, operation, modifier), () => props.onOperation(operation))
  }

  return (
    <Page title="Counter" loading={status === 'loading'} failure={failure}>
      {status !== 'ready' ? (
        <LoadState subject="the counter" status={status} onRetry={props.onRetry} />
      ) : (
        <PostForm className="card counter" action={action}>
          <p
            className="count"
            data-testid="count"
            style={{ '--digits': String(count).length } as CSSProperties}
            aria-live="polite"
          >
            {count}
          </p>
          <div className="modifier">
            <label htmlFor="modifier">Modifier</label>
            <NumberField
              id="modifier"
              name="modifier"
              min={0}
              max={MAX_MODIFIER}
              value={modifier}
              refusedText={failure?.typed?.modifier}
              problemWith={modifierProblem}
              onChange={props.onModifierChange}
            />
            {action && (
              <noscript>
                <input
                  type="hidden"
                  name="originalModifier"
                  value={failure?.typed?.originalModifier ?? modifier}
                />
                <button {...intent({ type: 'modifierChanged' })}>Update</button>
              </noscript>
            )}
          </div>
          <div className="operations">
            {OPERATIONS.map((operation) => (
              <ChangeButton
                key={operation}
                className="primary"
                posts={{ type: 'operationApplied', operation }}
                onPress={() => apply(operation)}
              >
                {labels[operation]}
              </ChangeButton>
            ))}
          </div>
          <ChangeButton
            className="quiet"
            posts={{ type: 'counterReset' }}
            onPress={() => unlessRefused(null, props.onReset)}
          >
            Reset
          </ChangeButton>
        </PostForm>
      )}
    </Page>
  )
}
