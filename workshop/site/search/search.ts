import MiniSearch, { type SearchOptions } from 'minisearch'
import type { Lesson } from '../../catalogue/lessons'
import { entriesOf, type Entry, type Kind, readPages } from './entries'
import { isCommon, longestRun, stem, stemsOf, wordsOf } from './words'

/** `stems` are the words that matched, for the excerpt to mark. */
export type Hit = Entry & { stems: string[] }

/** `exact` is false if no entry has every word, and the hits are only the nearest. */
export type Found = { hits: Hit[]; exact: boolean }

type Index = { entries: Entry[]; stems: string[][]; words: MiniSearch }

/** A short answer comes before a long section that only uses the word. */
const WEIGHTS: Record<Kind, number> = {
  Term: 1.5,
  Task: 1.5,
  Pitfall: 1.2,
  Lesson: 1.2,
  Exercise: 0.9,
  Docs: 0.8,
}

/** Tried in turn: every word; every word, with typing errors; any word, as for a pasted error. */
const ATTEMPTS: SearchOptions[] = [
  { combineWith: 'AND' },
  { combineWith: 'AND', fuzzy: (term) => (term.length > 4 ? 0.3 : false), maxFuzzy: 2 },
  { combineWith: 'OR', prefix: false },
]

let cached: { source: string; index: Promise<Index> } | undefined

export async function search(query: string, lessons: Lesson[]): Promise<Found> {
  const { entries, stems, words } = await indexOf(lessons)
  const typed = wordsOf(query)
  const rare = typed.filter((word) => !isCommon(word))
  const wanted = [...new Set(rare.length > 0 ? rare : typed)].join(' ')
  const phrase = typed.map(stem).filter((word, index, all) => word !== all[index - 1])

  for (const attempt of ATTEMPTS) {
    const hits = words
      .search(wanted, {
        processTerm: stem,
        prefix: (term) => term.length > 2,
        boost: { title: 4, place: 1, code: 0.3 },
        ...attempt,
      })
      .flatMap(({ id, score, terms }) => {
        const entry = entries[id]
        if (!entry) return []
        // Words that stand together, as those of an error do, count for far more than scattered ones.
        const together = Math.max(longestRun(phrase, stems[id] ?? []), 1) ** 2
        return { ...entry, stems: terms, score: score * together * WEIGHTS[entry.kind] }
      })
      .sort((a, b) => b.score - a.score)
    if (hits.length > 0) return { hits, exact: attempt === ATTEMPTS[0] }
  }
  return { hits: [], exact: true }
}

/** The texts are read for each search, and indexed again only if one has changed. */
function indexOf(lessons: Lesson[]): Promise<Index> {
  const pages = readPages(lessons)
  const source = JSON.stringify(pages)
  if (cached?.source !== source) {
    cached = { source, index: Promise.all(pages.map(entriesOf)).then((all) => build(all.flat())) }
  }
  return cached.index
}

function build(entries: Entry[]): Index {
  const words = new MiniSearch({
    fields: ['title', 'place', 'text', 'code'],
    tokenize: wordsOf,
    processTerm: stemsOf,
  })
  words.addAll(entries.map((entry, id) => ({ ...entry, id })))
  const stems = entries.map(({ title, text }) => wordsOf(`${title} ${text}`).map(stem))
  return { entries, stems, words }
}
