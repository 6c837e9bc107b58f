import type { Metric } from '../../bench/metrics'
import { medianOf, type Results, subjectOf } from '../../bench/results'
import type { Lesson } from '../../catalogue/lessons'
import { meets, type Need } from './needs'

export type Candidate = { lesson: Lesson; met: Need[]; missed: Need[] }

export type Advice = {
  /** Whether the lessons in `best` meet every need. If not, they are those that miss the fewest. */
  fits: boolean
  best: Candidate[]
  others: Candidate[]
  /** Where no lesson fits: lessons that meet every need between them, each with its share in `met`. */
  split: Candidate[]
}

export function advise(needs: Need[], lessons: Lesson[], results?: Results): Advice {
  const ordered = simplestFirst(lessons, results)
  const candidates = nearestFirst(needs, ordered)
  const fewest = candidates[0]?.missed.length
  const fits = fewest === 0
  const best = candidates.filter(({ met, missed }) => missed.length === fewest && (fits || met[0]))

  return {
    fits,
    best,
    others: candidates.filter((candidate) => !best.includes(candidate)),
    split: (!fits && share(needs, ordered)) || [],
  }
}

/** By lines of code, then by JavaScript. A lesson without figures comes after those that have them. */
function simplestFirst(lessons: Lesson[], results?: Results): Lesson[] {
  const cost = (lesson: Lesson, metric: Metric) =>
    (results && medianOf(results, subjectOf(lesson), metric)) ?? Number.MAX_SAFE_INTEGER
  return lessons.toSorted(
    (a, b) => cost(a, 'lines') - cost(b, 'lines') || cost(a, 'javascript') - cost(b, 'javascript'),
  )
}

function nearestFirst(needs: Need[], lessons: Lesson[]): Candidate[] {
  return lessons
    .map((lesson) => ({
      lesson,
      met: needs.filter((need) => meets(lesson, need)),
      missed: needs.filter((need) => !meets(lesson, need)),
    }))
    .sort((a, b) => a.missed.length - b.missed.length)
}

/** Takes the nearest lesson, then the nearest for what it misses. Undefined if no lesson meets a need. */
function share(needs: Need[], lessons: Lesson[]): Candidate[] | undefined {
  if (needs.length === 0) return []
  const [nearest] = nearestFirst(needs, lessons)
  if (!nearest?.met[0]) return undefined
  const rest = share(nearest.missed, lessons)
  return rest && [nearest, ...rest]
}
