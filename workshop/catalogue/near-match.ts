import { diffChars } from 'diff'

function distance(a: string, b: string): number {
  const changes = diffChars(a, b, { ignoreCase: true })
  return changes.reduce((sum, { added, removed, count }) => sum + (added || removed ? count : 0), 0)
}

/** The known name that `typed` is probably a misspelling of. */
export function nearMatch(typed: string, known: readonly string[]): string | undefined {
  return known
    .map((name) => ({ name, edits: distance(typed, name) }))
    .filter(({ name, edits }) => edits <= Math.max(2, name.length / 3))
    .sort((a, b) => a.edits - b.edits)[0]?.name
}
