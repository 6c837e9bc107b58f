import { mkdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { parseArguments, wantsHelp } from '../system/arguments'
import { MEASURES } from '../bench/measures'
import { listTables, REPORT_FILE, withResults } from '../bench/report'
import { readResults, type Results, RESULTS_FILE, serialise, withAdded } from '../bench/results'
import { runBench } from '../bench/run'
import { errorMessage, UserError } from '../system/errors'
import { findLesson, isLessonBranch, listLessons } from '../catalogue/lessons'
import { ROOT } from '../system/paths'
import { readSettings } from '../system/settings'
import { readTextFile } from '../system/text-file'

const USUAL_REPEATS = 5
const MAX_REPEATS = 50

const NAMES = MEASURES.map(([name]) => name)
const ADDABLE = MEASURES.filter(([, { ownPrefix }]) => ownPrefix).map(([name]) => name)

const prefixesOf = (names: string[]) =>
  Object.fromEntries(
    MEASURES.flatMap(([name, { ownPrefix }]) =>
      ownPrefix && names.includes(name) ? [[name, ownPrefix]] : [],
    ),
  )

const HELP = `Usage: npm run bench [-- <lesson or measure>… [--repeats N] [--skip a,b] [--out file | --add]]

Measures production builds of the lessons. Close other programs first.
A full run writes ${RESULTS_FILE} and the tables of ${REPORT_FILE}.
One with fewer lessons, measures or repeats only prints its tables.

  <lesson>      03 or 03-redux-toolkit. The default is all of them
  --repeats N   Rounds of each timing, from 1 to ${MAX_REPEATS}. The default is ${USUAL_REPEATS}
  --skip a,b    Leave these measures out. A run that skips only those that --add takes is
                still full, and their published figures stay
  --out file    Write the results to this file, and leave the published ones alone
  --add         Add the figures to the published ones. Only for: ${ADDABLE.join(', ')}
  --report      Measure nothing. Write the tables again from ${RESULTS_FILE}

Measures (the default is all of them):
${MEASURES.map(([name, { summary }]) => `  ${name.padEnd(12)}  ${summary}`).join('\n')}`

const OPTIONS = {
  repeats: { type: 'string', default: String(USUAL_REPEATS) },
  skip: { type: 'string', multiple: true },
  out: { type: 'string' },
  add: { type: 'boolean' },
  report: { type: 'boolean' },
} as const

function parseSkipped(typed: string[] = []) {
  const skipped = typed.flatMap((list) => list.toLowerCase().split(/[\s,]+/)).filter(Boolean)
  const unknown = skipped.find((name) => !NAMES.includes(name))
  if (!unknown) return skipped
  throw new UserError(`--skip has "${unknown}". The measures are: ${NAMES.join(', ')}.`)
}

function choose(typed: string[], skipped: string[]) {
  const words = typed.map((word) => word.trim().toLowerCase())
  const folders = words
    .filter((word) => !NAMES.includes(word))
    .map((word) => {
      try {
        return findLesson(word).folder
      } catch (error) {
        throw new UserError(`${errorMessage(error)}\nThe measures are: ${NAMES.join(', ')}.`)
      }
    })

  const named = MEASURES.filter(([name]) => words.includes(name))
  const measures = (named.length > 0 ? named : MEASURES).filter(([name]) => !skipped.includes(name))
  if (measures.length === 0) throw new UserError('--skip leaves nothing to measure.')
  return {
    measures,
    lessons: listLessons().filter(({ folder }) => folders.length === 0 || folders.includes(folder)),
  }
}

function parseRepeats(typed: string): number {
  const repeats = /^\d+$/.test(typed.trim()) ? Number(typed) : 0
  if (repeats >= 1 && repeats <= MAX_REPEATS) return repeats
  throw new UserError(
    `--repeats is "${typed}". It must be a whole number from 1 to ${MAX_REPEATS}.`,
  )
}

function writeReport() {
  const file = path.join(ROOT, REPORT_FILE)
  writeFileSync(file, withResults(readTextFile(file), readResults()))
  console.log(`Wrote the tables of ${REPORT_FILE}.`)
}

function writeResults(file: string, results: Results) {
  mkdirSync(path.dirname(file), { recursive: true })
  writeFileSync(file, serialise(results))
}

export async function main(args: string[]) {
  if (wantsHelp(args)) return console.log(HELP)
  const { values, positionals } = parseArguments(
    { args, allowPositionals: true, options: OPTIONS },
    HELP,
  )
  if (values.report) return writeReport()

  const repeats = parseRepeats(values.repeats)
  const skipped = parseSkipped(values.skip)
  const { measures, lessons } = choose(positionals, skipped)
  const names = measures.map(([name]) => name)
  const isFull =
    positionals.length === 0 &&
    repeats >= USUAL_REPEATS &&
    skipped.every((name) => ADDABLE.includes(name)) &&
    !isLessonBranch(lessons)

  if (values.add && values.out) throw new UserError('Give --add or --out, not both.')
  if (values.add && names.some((name) => !ADDABLE.includes(name))) {
    throw new UserError(
      `--add works only with: ${ADDABLE.join(', ')}. The other measures are compared within one full run.`,
    )
  }
  const published = values.add || (isFull && skipped.length > 0) ? readResults() : undefined
  function withPublished(results: Results) {
    if (!published) return results
    return values.add
      ? withAdded(published, results, prefixesOf(names))
      : withAdded(results, published, prefixesOf(skipped))
  }

  const soFar = path.join(readSettings().home, 'bench-so-far.json')
  console.error(`After each measure, the results so far are written to ${soFar}.`)
  const results = await runBench({ measures, lessons, repeats }, (results) =>
    writeResults(soFar, withPublished(results)),
  )
  console.log(`\n${listTables(results)}\n`)

  if (values.out) {
    // npm runs a script in the root, wherever it was typed.
    const file = path.resolve(process.env.INIT_CWD ?? '.', values.out)
    writeResults(file, results)
    console.log(`Wrote ${file}. The published results are unchanged.`)
  } else if (isFull || values.add) {
    writeResults(path.join(ROOT, RESULTS_FILE), withPublished(results))
    console.log(`Wrote ${RESULTS_FILE}.`)
    writeReport()
  } else console.log('This was not a full run, so the published results are unchanged.')

  if (results.failures) {
    const list = results.failures.map(({ measure, subject }) => `${measure} for ${subject}`)
    throw new UserError(
      `These figures are missing or have fewer rounds: ${list.join('; ')}. The errors are above.`,
    )
  }
}
