import { Fragment } from 'react'
import type { Contents } from '../protocol'
import { agree, type Comparison, type Copy, screenCopy, type Subject } from '../values/copies'
import { PLACE_NAMES } from './names'

type Props = {
  comparisons: Comparison[]
  /** The screen of another tab of the same browser. */
  otherTab?: { label: string; screen?: Contents }
}

const SUBJECT_NAMES: Record<Subject, string> = { count: 'Count', cart: 'Cart', todos: 'Open todos' }

function Sign({ isEqual }: { isEqual: boolean }) {
  return (
    <span
      className="copy-sign"
      data-equal={isEqual}
      role="img"
      aria-label={isEqual ? 'equals' : 'differs from'}
    >
      {isEqual ? '=' : '≠'}
    </span>
  )
}

function equalsPrevious(copies: Copy[], index: number): boolean {
  const [previous, copy] = [copies[index - 1], copies[index]]
  return Boolean(previous && copy && agree(previous, copy))
}

/** Every copy of the count, the cart and the todos, side by side. */
export function Copies({ comparisons, otherTab }: Props) {
  return (
    <dl className="copies">
      {comparisons.map(({ subject, copies: own, disagree: ownDisagree }) => {
        const [other] = screenCopy(subject, otherTab?.screen)
        const copies = other ? [...own, other] : own
        const disagree = ownDisagree || Boolean(other && own.some((copy) => !agree(copy, other)))

        return (
          <div key={subject} data-copies={subject} data-disagree={disagree || undefined}>
            <dt>
              {SUBJECT_NAMES[subject]}
              {disagree && <strong>Copies disagree</strong>}
            </dt>
            <dd>
              {copies.map((copy, index) => (
                <Fragment key={index}>
                  {index > 0 && <Sign isEqual={equalsPrevious(copies, index)} />}
                  <span className="copy" data-holder={copy.place}>
                    <span>{copy === other ? otherTab?.label : PLACE_NAMES[copy.place]}</span>{' '}
                    <b>{copy.isAbsent ? <small>no row</small> : copy.number}</b>
                  </span>
                </Fragment>
              ))}
            </dd>
          </div>
        )
      })}
    </dl>
  )
}
