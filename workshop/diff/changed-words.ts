import { diffArrays } from 'diff'

/** From one offset in a line up to, and without, another. */
export type Range = [start: number, end: number]

export type ChangedWords = { likeness: number; before: Range[]; after: Range[] }

const WORD = /[\p{L}\p{N}_$]+|\s+|./gu

/** The words that differ between two lines, and the share of the lines (0 to 1) that does not. */
export function changedWords(before: string, after: string): ChangedWords {
  const words: ChangedWords = { likeness: 0, before: [], after: [] }
  const parts = diffArrays(before.match(WORD) ?? [], after.match(WORD) ?? [], { maxEditLength: 80 })
  const offsets = { before: 0, after: 0 }
  let kept = 0

  for (const part of parts ?? []) {
    const text = part.value.join('')
    if (!part.added && !part.removed) kept += text.trim().length

    for (const side of ['before', 'after'] as const) {
      if (side === 'before' ? part.added : part.removed) continue
      const start = offsets[side]
      offsets[side] += text.length
      if (!(part.added || part.removed) || text.trim() === '') continue

      // Neighbouring words read better as one mark than as several with a space between them.
      const last = words[side].at(-1)
      const line = side === 'before' ? before : after
      if (last && line.slice(last[1], start).trim() === '') last[1] = offsets[side]
      else words[side].push([start, offsets[side]])
    }
  }

  words.likeness = (2 * kept) / Math.max(before.trim().length + after.trim().length, 1)
  return words
}
