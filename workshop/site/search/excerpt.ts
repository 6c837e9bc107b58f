import type { Hit } from './search'
import { stemsOf, WORD } from './words'

export type Part = { text: string; marked: boolean }

const LENGTH = 230
const LEAD_IN = 60

function matchesIn(text: string, stems: string[]) {
  return [...text.matchAll(WORD)].filter(([word]) =>
    stemsOf(word).some((one) => stems.includes(one)),
  )
}

export function markWords(text: string, stems: string[]): Part[] {
  const edges = matchesIn(text, stems).flatMap(({ index, 0: word }) => [index, index + word.length])
  return [0, ...edges].map((start, position) => ({
    text: text.slice(start, edges[position]),
    marked: position % 2 === 1,
  }))
}

/** The lines of a hit that have the most of the words. They are code only if the prose has none. */
export function excerptOf({ text, code, stems }: Hit): { parts: Part[]; isCode: boolean } {
  const isCode = !text || (matchesIn(text, stems).length === 0 && matchesIn(code, stems).length > 0)
  const whole = isCode ? code.replace(/\s+/g, ' ').trim() : text.replace(/ ·$/, '')
  const matches = matchesIn(whole, stems)

  const wordsFrom = (from: number) =>
    new Set(
      matches
        .filter(({ index }) => index >= from && index < from + LENGTH - LEAD_IN)
        .map(([word]) => stemsOf(word)[0]),
    ).size
  const [best = 0] = matches.map(({ index }) => index).sort((a, b) => wordsFrom(b) - wordsFrom(a))

  const isNearStart = best <= LEAD_IN || whole.length <= LENGTH
  const start = isNearStart ? 0 : whole.lastIndexOf(' ', best - LEAD_IN) + 1
  const end = whole.indexOf(' ', start + LENGTH)
  const shown = end === -1 ? whole.slice(start) : `${whole.slice(start, end)} …`
  return { parts: markWords(start > 0 ? `… ${shown}` : shown, stems), isCode }
}
