import { existsSync } from 'node:fs'
import path from 'node:path'
import { errorMessage, UserError } from '../system/errors'
import type { Lesson } from '../catalogue/lessons'
import { ROOT } from '../system/paths'
import { readTextFile } from '../system/text-file'
import type { Metric } from './metrics'
import type { Figure } from './statistics'

export const RESULTS_FILE = 'bench/results.json'

/** What is measured besides the lessons. All but the site are apps in `bench/`. */
export const OTHER_SUBJECTS: Record<string, string> = {
  empty: 'Empty app',
  list: 'Minimal list',
  'list-plain': 'Minimal list, rows not isolated',
  'plain-pg': 'Plain pg',
  site: 'Workshop site',
}

export type Run = {
  date: string
  /** Hardware, versions and settings, by the name that the report gives each. */
  conditions: Record<string, string>
}

export type Results = Run & {
  version: 1
  /** The last run whose figures were added to these. */
  addedRun?: Run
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

/** The published results with the figures of a later run, which replace those of the same name. */
export function withAdded(published: Results, { date, conditions, figures }: Results): Results {
  const all = { ...published.figures }
  for (const [subject, added] of Object.entries(figures))
    all[subject] = { ...all[subject], ...added }
  return { ...published, figures: all, addedRun: { date, conditions } }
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
