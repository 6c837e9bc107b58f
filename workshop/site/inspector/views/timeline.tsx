import { type KeyboardEvent, useState } from 'react'
import type { Group } from '../recording/timeline'
import { TimelineEntry } from './timeline-entry'

type Props = {
  groups: Group[]
  chosen?: string
  /** The name of the value whose changes alone are shown. */
  filter?: string
  onChoose(id: string): void
  onShowAll(): void
  onClear(): void
}

/** The timeline is one stop for the Tab key, and these keys move within it. */
function moveFocus(event: KeyboardEvent<HTMLElement>) {
  const buttons = [...event.currentTarget.querySelectorAll<HTMLElement>('.entry')]
  const index = buttons.indexOf(event.target as HTMLElement)
  const next = { ArrowUp: index - 1, ArrowDown: index + 1, Home: 0, End: buttons.length - 1 }[
    event.key
  ]
  if (next === undefined) return
  event.preventDefault()
  buttons[next]?.focus()
}

export function Timeline({ groups, chosen, filter, onChoose, onShowAll, onClear }: Props) {
  const [isUnfolded, setUnfolded] = useState(false)
  // The first load is folded, so that the panel opens with little more than the count.
  const [first] = groups
  const folded = !isUnfolded && !filter && first?.label.startsWith('Opened') ? first : undefined
  const ids = groups.flatMap((group) => (group === folded ? [] : group.entries.map(({ id }) => id)))
  const tabStop = ids.find((id) => id === chosen) ?? ids.at(-1)

  return (
    <div className="timeline" role="group" aria-label="Timeline">
      <div className="timeline-head">
        <b>Timeline</b>
        <span aria-live="polite">
          {filter && (
            <>
              What changed <code>{filter}</code>
            </>
          )}
        </span>
        <button type="button" onClick={filter ? onShowAll : onClear}>
          {filter ? 'Show all' : 'Clear'}
        </button>
      </div>
      <div className="timeline-scroll" onKeyDown={moveFocus}>
        <div>
          {groups.map(({ id, at, label, entries }) => (
            <div key={id} className="timeline-group" role="group" aria-label={label}>
              <p className="timeline-press">{label}</p>
              <ol>
                {id === folded?.id && (
                  <li>
                    <button
                      type="button"
                      className="timeline-unfold"
                      onClick={() => setUnfolded(true)}
                    >
                      Show the steps of this load
                    </button>
                  </li>
                )}
                {(id === folded?.id ? [] : entries).map((entry) => (
                  <TimelineEntry
                    key={entry.id}
                    entry={entry}
                    began={at}
                    isChosen={entry.id === chosen}
                    isTabStop={entry.id === tabStop}
                    onChoose={onChoose}
                  />
                ))}
              </ol>
            </div>
          ))}
          {ids.length === 0 && groups.length <= 1 && (
            <p className="inspector-note">
              {filter
                ? 'Nothing in the timeline changed it.'
                : 'Press something in the app, and each step shows here.'}
            </p>
          )}
        </div>
      </div>
    </div>
  )
}
