import { memo } from 'react'
import type { Entry } from '../protocol'
import { PLACE_NAMES, tagOf } from './names'

type Props = {
  entry: Entry
  /** When its group began. */
  began: number
  isChosen: boolean
  isTabStop: boolean
  onChoose(id: string): void
}

const elapsed = (ms: number) => (ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`)

/** The timeline is anchored at its end, so the details push their own entry upwards. */
function keepEntryInView(details: HTMLElement | null) {
  details?.previousElementSibling?.scrollIntoView({ block: 'nearest' })
}

function Details({ entry, began }: Pick<Props, 'entry' | 'began'>) {
  const { at, label, changes = [], detail } = entry
  return (
    <div className="entry-details" ref={keepEntryInView}>
      {changes.map(({ place, path, name, before, after }) => (
        <p key={`${place} ${path.join()}`}>
          <b>{PLACE_NAMES[place]}</b> {name} {before !== undefined && <del>{before}</del>}{' '}
          {after !== undefined && <ins>{after}</ins>}
        </p>
      ))}
      {(detail ?? changes.length === 0) && <pre>{detail ?? label}</pre>}
      <p className="entry-time">{elapsed(at - began)} after the start of this group</p>
    </div>
  )
}

export const TimelineEntry = memo(function TimelineEntry(props: Props) {
  const { entry, began, isChosen, isTabStop, onChoose } = props
  return (
    <li
      data-testid="timeline-entry"
      data-kind={entry.kind}
      data-holder={entry.place}
      data-failed={entry.failed || undefined}
    >
      <button
        type="button"
        className="entry"
        aria-expanded={isChosen}
        tabIndex={isTabStop ? 0 : -1}
        onClick={() => onChoose(entry.id)}
      >
        <span className="entry-tag">{tagOf(entry)}</span>{' '}
        <span className="entry-label">{entry.label}</span>
      </button>
      {isChosen && <Details entry={entry} began={began} />}
    </li>
  )
})
