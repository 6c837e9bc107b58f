import { diffArrays } from 'diff'
import { changedWords, type Range } from './changed-words'
import { splitLines } from '../catalogue/app-files'

export type Line = { number: number; text: string; marks: Range[] }

/** One row of a side-by-side diff. A changed row may lack either side. */
export type Row = { changed: boolean; before?: Line; after?: Line }

/** Below this share of common text, two lines are different lines, not one edited line. */
const EDIT_LIKENESS = 0.4
/** How far ahead to look for a line's edited form. It keeps a rewritten file from costing n². */
const LOOKAHEAD = 12

export function diffRows(beforeText: string, afterText: string): Row[] {
  const [before, after] = [splitLines(beforeText), splitLines(afterText)]
  const [beforeLines, afterLines] = [before.map(toLine), after.map(toLine)]
  const rows: Row[] = []
  let removed: Line[] = []
  let added: Line[] = []

  for (const part of diffArrays(before, after)) {
    if (part.removed) removed = beforeLines.splice(0, part.count)
    else if (part.added) added = afterLines.splice(0, part.count)
    else {
      rows.push(...alignEdits(removed.splice(0), added.splice(0)))
      rows.push(...zip(beforeLines.splice(0, part.count), afterLines.splice(0, part.count), false))
    }
  }
  return [...rows, ...alignEdits(removed, added)]
}

function toLine(text: string, index: number): Line {
  return { number: index + 1, text, marks: [] }
}

/** Puts each edited line opposite its old form, with the changed words marked in both. */
function alignEdits(removed: Line[], added: Line[]): Row[] {
  const rows: Row[] = []
  const unmatched: Line[] = []

  for (const line of removed) {
    const [best] = added
      .slice(0, unmatched.length + LOOKAHEAD)
      .slice(0, 4 * LOOKAHEAD)
      .map((other, index) => ({ other, index, ...changedWords(line.text, other.text) }))
      .filter(({ likeness }) => likeness >= EDIT_LIKENESS)
      .sort((one, other) => other.likeness - one.likeness)

    if (!best) {
      unmatched.push(line)
      continue
    }
    rows.push(...zip(unmatched.splice(0), added.splice(0, best.index + 1).slice(0, -1), true), {
      changed: true,
      before: { ...line, marks: best.before },
      after: { ...best.other, marks: best.after },
    })
  }
  return [...rows, ...zip(unmatched, added, true)]
}

function zip(before: Line[], after: Line[], changed: boolean): Row[] {
  const length = Math.max(before.length, after.length)
  return Array.from({ length }, (_, i) => ({ changed, before: before[i], after: after[i] }))
}
