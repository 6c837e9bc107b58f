import { type ComponentProps, useCallback, useState } from 'react'
import { type Entry, type Place, PLACES } from '../protocol'
import type { Recording } from '../recording/tab'
import { type Group, groupEntries } from '../recording/timeline'
import { nameOfPath, overlap } from '../values/changes'
import { compareCopies } from '../values/copies'
import { isEmpty } from '../values/json'
import { Copies } from './copies'
import { PlaceBox } from './place-box'
import { Timeline } from './timeline'

type Props = Pick<ComponentProps<typeof Copies>, 'otherTab'> & {
  recording: Recording
  onClear(): void
}
type Value = { place: Place; path: string[] }

/** Keeps the entries that changed a value, with the action or the SQL that did it. */
function changing({ place, path }: Value, groups: Group[]): Group[] {
  const changesIt = ({ changes = [] }: Entry) =>
    changes.some((change) => change.place === place && overlap(change.path, path))
  return groups
    .map((group) => ({ ...group, entries: group.entries.filter(changesIt) }))
    .filter(({ entries }) => entries.length > 0)
}

/** One tab's copies, places and timeline. */
export function TabView({ recording: { holdings, entries, problem }, otherTab, onClear }: Props) {
  const [entryId, setEntryId] = useState<string>()
  const [value, setValue] = useState<Value>()
  const chooseEntry = useCallback(
    (id: string) => setEntryId((old) => (old === id ? undefined : id)),
    [],
  )

  const groups = groupEntries(entries)
  const comparisons = compareCopies(holdings)
  const places = PLACES.filter((place) => !isEmpty(holdings[place]))
  const disagreeing = comparisons.flatMap(({ copies, disagree }) => (disagree ? copies : []))

  // A load changes everything, so only what a press changed is lit.
  const latest = groups.at(-1)
  const chosen = entries.find(({ id }) => id === entryId)
  const lit = chosen ? [chosen] : latest && !latest.isLoad ? latest.entries : []
  const changed = lit.flatMap(({ changes = [] }) => changes)

  function marksOf(place: Place) {
    const pathsHere = (all: { place: string; path: string[] }[]) =>
      all.filter((one) => one.place === place).map(({ path }) => path)
    const chosen = value?.place === place ? value.path : undefined
    return {
      changed: pathsHere(changed),
      disagreeing: pathsHere(disagreeing),
      chosen,
      onChoose: (path: string[]) =>
        setValue(chosen?.join() === path.join() ? undefined : { place, path }),
    }
  }

  return (
    <div className="inspector-body">
      <div className="inspector-state" tabIndex={places.length > 0 ? undefined : 0}>
        <Copies comparisons={comparisons} otherTab={otherTab} />
        {places.map((place) => (
          <PlaceBox
            key={place}
            place={place}
            contents={holdings[place] ?? {}}
            marks={marksOf(place)}
          />
        ))}
        {places.length === 0 && <p className="inspector-note">No place holds anything yet.</p>}
        {problem && <p className="inspector-note">{problem}</p>}
      </div>
      <Timeline
        groups={value ? changing(value, groups) : groups}
        chosen={entryId}
        filter={value && nameOfPath(holdings[value.place] ?? {}, value.path)}
        onChoose={chooseEntry}
        onShowAll={() => setValue(undefined)}
        onClear={onClear}
      />
    </div>
  )
}
