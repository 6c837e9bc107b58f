import { mkdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { parseArguments, wantsHelp } from '../system/arguments'
import { MEASURES } from '../bench/measures'
import { listTables, REPORT_FILE, withResults } from '../bench/report'
import { readResults, RESULTS_FILE, serialise, withAdded } from '../bench/results'
import { runBench } from '../bench/run'
import { errorMessage, UserError } from '../system/errors'
import { findLesson, isLessonBranch, listLessons } from '../catalogue/lessons'
import { ROOT } from '../system/paths'
import { readTextFile } from '../system/text-file'

const USUAL_REPEATS = 5
const MAX_REPEATS = 50

const ADDABLE = MEASURES.filter(([, { needsNoFloor }]) => needsNoFloor).map(([name]) => name)

const HELP = `Usage: npm run bench [-- <lesson or measure>… [--repeats N] [--out file | --add]]

Measures production builds of the lessons, beside three floor apps. Close other programs first.
A full run writes ${RESULTS_FILE} and the tables of ${REPORT_FILE}.
One with fewer lessons, measures or repeats only prints its tables.

  <lesson>      03 or 03-redux-toolkit. The default is all of them
  --repeats N   Rounds of each timing, from 1 to ${MAX_REPEATS}. The default is ${USUAL_REPEATS}
  --out file    Write the results to this file, and leave the published ones alone
  --add         Add the figures to the published ones. Only for: ${ADDABLE.join(', ')}
  --report      Measure nothing. Write the tables again from ${RESULTS_FILE}

Measures (the default is all of them):
${MEASURES.map(([name, { summary }]) => `  ${name.padEnd(12)}  ${summary}`).join('\n')}`

const OPTIONS = {
  repeats: { type: 'string', default: String(USUAL_REPEATS) },
  out: { type: 'string' },
  add: { type: 'boolean' },
  report: { type: 'boolean' },
} as const

function choose(typed: string[]) {
  const words = typed.map((word) => word.trim().toLowerCase())
  const names = MEASURES.map(([name]) => name)
  const folders = words
    .filter((word) => !names.includes(word))
    .map((word) => {
      try {
        return findLesson(word).folder
      } catch (error) {
        throw new UserError(`${errorMessage(error)}\nThe measures are: ${names.join(', ')}.`)
      }
    })

  const measures = MEASURES.filter(([name]) => words.includes(name))
  return {
    measures: measures.length > 0 ? measures : MEASURES,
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

export async function main(args: string[]) {
  if (wantsHelp(args)) return console.log(HELP)
  const { values, positionals } = parseArguments(
    { args, allowPositionals: true, options: OPTIONS },
    HELP,
  )
  if (values.report) return writeReport()

  const repeats = parseRepeats(values.repeats)
  const { measures, lessons } = choose(positionals)
  const isFull = positionals.length === 0 && repeats >= USUAL_REPEATS && !isLessonBranch(lessons)

  if (values.add && values.out) throw new UserError('Give --add or --out, not both.')
  if (values.add && measures.some(([name]) => !ADDABLE.includes(name))) {
    throw new UserError(
      `--add works only with: ${ADDABLE.join(', ')}. The other measures are compared within one full run.`,
    )
  }
  const published = values.add ? readResults() : undefined

  const results = await runBench(measures, lessons, repeats)
  console.log(`\n${listTables(results)}\n`)

  if (values.out) {
    // npm runs a script in the root, wherever it was typed.
    const file = path.resolve(process.env.INIT_CWD ?? '.', values.out)
    mkdirSync(path.dirname(file), { recursive: true })
    writeFileSync(file, serialise(results))
    console.log(`Wrote ${file}. The published results are unchanged.`)
  } else if (isFull || values.add) {
    const all = published ? withAdded(published, results) : results
    writeFileSync(path.join(ROOT, RESULTS_FILE), serialise(all))
    console.log(`Wrote ${RESULTS_FILE}.`)
    writeReport()
  } else console.log('This was not a full run, so the published results are unchanged.')
}
