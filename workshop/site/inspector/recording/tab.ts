import type { Change, Contents, Draft, Entry, Holder, Holdings } from '../protocol'
import { changesBetween } from '../values/changes'
import { withEntries } from './timeline'

/** What is known of one of the app's frames. It is replaced on every change, never changed. */
export type Recording = { holdings: Holdings; entries: Entry[]; problem?: string }

export type Tab = ReturnType<typeof createTab>

export function createTab(entries: Entry[], onChange: (recording: Recording) => void) {
  let recording: Recording = { holdings: {}, entries }

  function update(changes: Partial<Recording>) {
    onChange((recording = { ...recording, ...changes }))
  }

  return {
    read: () => recording,
    update,

    add(at: number, drafts: Draft[]) {
      const added = drafts.map((draft) => ({ id: `${at}-${Math.random()}`, at, ...draft }))
      if (added.length > 0) update({ entries: withEntries(recording.entries, added) })
    },

    /** Notes a place's new contents, and returns how they differ from the last. */
    hold(place: Holder, contents: Contents): Change[] {
      const before = recording.holdings[place]
      if (JSON.stringify(before) === JSON.stringify(contents)) return []
      update({ holdings: { ...recording.holdings, [place]: contents } })
      // The first sight of a place is no change.
      return before ? changesBetween(place, before, contents) : []
    },
  }
}
