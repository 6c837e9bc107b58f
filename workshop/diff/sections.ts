import type { Line, Row } from './rows'

/** A run of rows: changes with their context, or the unchanged stretch between two such runs. */
export type Section = { folded: boolean; rows: Row[] }

export type UnifiedLine = Row & { kind: 'same' | 'removed' | 'added'; line: Line }

const CONTEXT = 3

export function toSections(rows: Row[]): Section[] {
  const sections: Section[] = []

  rows.forEach((row, index) => {
    const nearby = rows.slice(Math.max(index - CONTEXT, 0), index + CONTEXT + 1)
    const folded = !nearby.some(({ changed }) => changed)
    const last = sections.at(-1)
    if (last?.folded === folded) last.rows.push(row)
    else sections.push({ folded, rows: [row] })
  })
  return sections
}

/** The rows in one column: each change lists its removed lines, then its added lines. */
export function toUnified(rows: Row[]): UnifiedLine[] {
  const lines: UnifiedLine[] = []
  const added: UnifiedLine[] = []

  for (const { changed, before, after } of rows) {
    if (changed) {
      if (before) lines.push({ kind: 'removed', line: before, changed, before })
      if (after) added.push({ kind: 'added', line: after, changed, after })
    } else if (after) {
      lines.push(...added.splice(0), { kind: 'same', line: after, changed, before, after })
    }
  }
  return [...lines, ...added]
}
