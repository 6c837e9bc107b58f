import { type Entry, HYDRATION, MAX_ENTRIES } from '../protocol'

export type Group = { id: string; at: number; label: string; isLoad: boolean; entries: Entry[] }

/** What comes after this much silence is not put down to the last press. */
const QUIET_MS = 2000

const isHeading = ({ kind }: Entry) => kind === 'press' || kind === 'load'

/** Entries arrive from the page and from the server, and not in the order in which they happened. */
export function withEntries(timeline: Entry[], added: Entry[]): Entry[] {
  const byId = new Map([...timeline, ...added].map((entry) => [entry.id, entry]))
  return [...byId.values()]
    .sort((a, b) => a.at - b.at)
    .filter((entry, index, all) => {
      // Keystrokes that changed nothing would push everything else out.
      const next = all[index + 1]
      return !(entry.kind === 'press' && entry.label.startsWith('Typed') && next?.kind === 'press')
    })
    .slice(-MAX_ENTRIES)
}

export function groupEntries(timeline: Entry[]): Group[] {
  const groups: Group[] = []
  const unanswered = new Set<string>()
  /** A page's scripts can come long after its HTML. */
  let isLoading = false

  for (const [index, entry] of timeline.entries()) {
    const { id, at, kind, label } = entry
    if (kind === 'load') unanswered.clear()
    if (isHeading(entry)) isLoading = kind === 'load'
    if (isHeading(entry)) {
      groups.push({ id, at, label, isLoad: kind === 'load', entries: [] })
      continue
    }
    const previous = timeline[index - 1]
    const isLate = previous && at - previous.at > QUIET_MS && unanswered.size === 0
    if (!previous || (isLate && !isLoading)) {
      const label = previous ? 'Later, with no press in this tab' : 'Earlier'
      groups.push({ id: `before-${id}`, at, label, isLoad: false, entries: [] })
    }
    groups.at(-1)?.entries.push(entry)
    if (kind === 'render' && label.startsWith(HYDRATION)) isLoading = false
    if (kind === 'request') unanswered.add(id)
    if (entry.answers) unanswered.delete(entry.answers)
  }
  return groups
}
