import type { Change, Contents, Draft, Entry, Holder, Holdings, ProbeMessage } from '../protocol'
import { MAX_ENTRIES } from '../protocol'
import { changesBetween } from '../values/changes'

/** Notes a place's new contents, and returns how they differ from the last. */
export type Hold = (place: Holder, contents: Contents) => Change[]
type Note = { at: number; describe: (hold: Hold) => Draft[] }

export type Journal = ReturnType<typeof createJournal>

const PAUSE_MS = 30
const LONGEST_WAIT_MS = 300

function whenIdle(work: () => void) {
  setTimeout(() => {
    if ('requestIdleCallback' in window) requestIdleCallback(work, { timeout: LONGEST_WAIT_MS })
    else work()
  }, PAUSE_MS)
}

/**
 * While the app works, the probe only notes the time and keeps a reference to the state. Copying,
 * comparing and sending wait until the browser has painted, so that they do not slow a click.
 */
export function createJournal(send: (message: ProbeMessage) => void) {
  const page = Math.random().toString(36).slice(2)
  const notes: Note[] = []
  let held: Holdings = {}
  let lastAt = 0
  let lastId = 0
  let isDue = false

  const journal = {
    isRecording: false,
    /** Notes are kept back until the panel has sent what is needed to describe them. */
    isReady: false,
    beforeFlush: () => {},

    now: () => (lastAt = Math.max(Date.now(), lastAt + 0.001)),
    newId: () => `${page}-${++lastId}`,

    note(describe: Note['describe'], at?: number) {
      if (!journal.isRecording) return
      notes.push({ at: at ?? journal.now(), describe })
      if (notes.length > MAX_ENTRIES) notes.shift()
      journal.flushSoon()
    },

    flushSoon() {
      if (isDue) return
      isDue = true
      whenIdle(journal.flush)
    },

    flush() {
      if (journal.isReady) journal.beforeFlush()
      isDue = false
      if (!journal.isReady) return

      const holdings: Holdings = {}
      const hold: Hold = (place, contents) => {
        const changes = changesBetween(place, held[place] ?? {}, contents)
        held[place] = holdings[place] = contents
        return changes
      }
      const entries = notes
        .splice(0)
        .flatMap(({ at, describe }) =>
          describe(hold).map((draft): Entry => ({ id: journal.newId(), at, ...draft })),
        )
      send({ type: 'report', holdings, entries })
    },

    /** Takes what a place holds already as no change. */
    baseline(place: Holder, read: () => Contents) {
      journal.note((hold) => (hold(place, read()), []))
    },

    stop() {
      Object.assign(journal, { isRecording: false, isReady: false })
      notes.length = 0
      held = {}
    },
  }
  return journal
}
