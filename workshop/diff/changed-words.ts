import { diffArrays } from 'diff'

/** Offsets in a line. The end is exclusive. */
export type Range = [start: number, end: number]

export type ChangedWords = { likeness: number; before: Range[]; after: Range[] }

const WORD = /[\p{L}\p{N}_$]+|\s+|./gu

/** The words that differ between two lines, and the share of the lines (0 to 1) that does not. */
export function changedWords(before: string, after: string): ChangedWords {
  const words: ChangedWords = { likeness: 0, before: [], after: [] }
  const parts = diffArrays(before.match(WORD) ?? [], after.match(WORD) ?? [], { maxEditLength: 80 })
  const offsets = { before: 0, after: 0 }
  let kept = ''

  for (const part of parts ?? []) {
    const text = part.value.join('')
    if (!part.added && !part.removed) kept += text.trim()

    for (const side of ['before', 'after'] as const) {
      if (side === 'before' ? part.added : part.removed) continue
      const start = offsets[side] + text.length - text.trimStart().length
      const end = offsets[side] + text.trimEnd().length
      offsets[side] += text.length
      if (!(part.added || part.removed) || text.trim() === '') continue

      // Neighbouring words read better as one mark than as several with a space between them.
      const last = words[side].at(-1)
      const line = side === 'before' ? before : after
      if (last && line.slice(last[1], start).trim() === '') last[1] = end
      else words[side].push([start, end])
    }
  }

  // Two lines that share only punctuation do not count as alike.
  if (/\p{L}/u.test(kept)) {
    words.likeness = (2 * kept.length) / (before.trim().length + after.trim().length)
  }
  return words
}
