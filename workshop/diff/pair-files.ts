import { splitLines, type Files } from '../catalogue/app-files'
import { jobsOf } from './jobs'

export type Pair = { before?: string; after?: string }

/** The share of lines that makes two files of unrelated names one renamed file. */
const RENAME_LIKENESS = 0.6

/** Pairs files by path, then by the job they do, then by their content. */
export function pairFiles(before: Files, after: Files): Pair[] {
  const pairs: Pair[] = [...before.keys()]
    .filter((file) => after.has(file))
    .map((file) => ({ before: file, after: file }))
  const removed = new Set([...before.keys()].filter((file) => !after.has(file)))
  const added = new Set([...after.keys()].filter((file) => !before.has(file)))

  const candidates = [...removed]
    .flatMap((from) =>
      [...added].map((to) => ({
        from,
        to,
        distance: jobDistance(from, to),
        likeness: likeness(before.get(from), after.get(to)),
      })),
    )
    .filter(({ distance, likeness }) => distance < UNRELATED || likeness >= RENAME_LIKENESS)
    .sort((one, other) => one.distance - other.distance || other.likeness - one.likeness)

  for (const { from, to } of candidates) {
    if (!removed.has(from) || !added.has(to)) continue
    pairs.push({ before: from, after: to })
    removed.delete(from)
    added.delete(to)
  }

  return [
    ...pairs,
    ...[...removed].map((file) => ({ before: file })),
    ...[...added].map((file) => ({ after: file })),
  ]
}

const UNRELATED = Number.MAX_SAFE_INTEGER

function jobDistance(from: string, to: string): number {
  const distances = jobsOf(from).flatMap((job) =>
    jobsOf(to)
      .filter(({ name }) => name === job.name)
      .map(({ rank }) => Math.abs(rank - job.rank)),
  )
  return Math.min(UNRELATED, ...distances)
}

function likeness(one = '', other = ''): number {
  const [these, those] = [wordedLines(one), wordedLines(other)]
  const common = [...these].filter((line) => those.has(line)).length
  return common / Math.max(these.size, those.size, 1)
}

/** Lines of brackets alone are in every file, so they say nothing about likeness. */
function wordedLines(text: string): Set<string> {
  const lines = splitLines(text).map((line) => line.trim())
  return new Set(lines.filter((line) => /\w/.test(line)))
}
