import { existsSync } from 'node:fs'
import path from 'node:path'
import { errorMessage, UserError } from '../system/errors'
import type { Lesson } from '../catalogue/lessons'
import { ROOT } from '../system/paths'
import { readTextFile } from '../system/text-file'
import type { Metric } from './metrics'
import type { Figure } from './statistics'

export const RESULTS_FILE = 'bench/results.json'

/** What is measured besides the lessons. */
export const OTHER_SUBJECTS: Record<string, string> = {
  empty: 'Empty app',
  site: 'Workshop site',
}

export type Run = {
  date: string
  /** Hardware, versions and settings, by the name that the report gives each. */
  conditions: Record<string, string>
}

/** An app that a measure could not finish. */
export type Failure = { measure: string; subject: string }

export type Results = Run & {
  version: 1
  /** For each measure whose figures come from other runs, the last of those runs. */
  addedRuns?: Record<string, Run>
  failures?: Failure[]
  /** Keyed by a lesson's folder name, or by a key of OTHER_SUBJECTS. */
  figures: Record<string, Partial<Record<Metric, Figure>>>
}

export const subjectOf = (lesson: Lesson) => lesson.name ?? lesson.folder

export const medianOf = (results: Results, subject: string, metric: Metric) =>
  results.figures[subject]?.[metric]?.median

export const measuredLessons = ({ figures }: Results) =>
  Object.keys(figures)
    .filter((subject) => !(subject in OTHER_SUBJECTS))
    .sort()

/**
 * Takes the figures of some measures from another run. `prefixes` maps each of those measures to
 * the start of its metrics' names. An app that the other run measured loses its older figures.
 */
export function withAdded(results: Results, other: Results, prefixes: Record<string, string>) {
  const all = structuredClone(results)
  for (const [measure, prefix] of Object.entries(prefixes)) {
    const isOwn = ([metric]: [string, unknown]) => metric.startsWith(prefix)
    for (const [subject, figures] of Object.entries(other.figures)) {
      const added = Object.entries(figures).filter(isOwn)
      if (added.length === 0) continue
      const kept = Object.entries(all.figures[subject] ?? {}).filter((entry) => !isOwn(entry))
      all.figures[subject] = Object.fromEntries([...kept, ...added])
      const { date, conditions } = other.addedRuns?.[measure] ?? other
      all.addedRuns = { ...all.addedRuns, [measure]: { date, conditions } }
      all.failures &&= all.failures.filter(
        (one) => one.measure !== measure || one.subject !== subject,
      )
    }
  }
  return all
}

/** Undefined until the benchmark has been run. */
export function readResults(file = path.join(ROOT, RESULTS_FILE)): Results | undefined {
  if (!existsSync(file)) return undefined
  try {
    const results: Results = JSON.parse(readTextFile(file))
    if (results.version !== 1 || !results.figures || !results.conditions) {
      throw new Error('it is not in the format that this version writes')
    }
    return results
  } catch (error) {
    throw new UserError(
      `${path.relative(ROOT, file)} cannot be read (${errorMessage(error)}). \`npm run bench\` writes it again.`,
    )
  }
}

/** One figure a line, so that a diff of two runs is readable. */
export function serialise(results: Results): string {
  const json = JSON.stringify(results, null, 2)
  return `${json.replace(/\{\s+"median"[^}]+\}/g, (figure) => figure.replace(/\s+/g, ' '))}\n`
}
