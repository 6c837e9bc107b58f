import { styleText } from 'node:util'
import { KINDS } from './exercise-file'
import type { Exercise } from './exercises'
import { copyDir, shown } from './playground'
import {
  type CheckState,
  type Failure,
  LESSON_CHANGED,
  numberSteps,
  type TestResult,
} from './results'
import { type Standing, STANDINGS, type Standings } from './standing'
import { readTexts } from './texts'

type Style = Parameters<typeof styleText>[0]

const inColour = () => process.stdout.isTTY && process.stdout.hasColors()
export const paint = (style: Style, text: string) => (inColour() ? styleText(style, text) : text)

export function formatHeading({ id, kind, title }: Exercise): string {
  return paint('bold', `${id}  ${KINDS[kind]}: ${title}`)
}

export function formatTask(exercise: Exercise): string {
  return `${formatHeading(exercise)}\n\n${readTexts(exercise).task}`
}

export function formatReset(exercise: Exercise, backup: string): string {
  return `${shown(copyDir(exercise))} is as it was handed out. Your work is kept in ${shown(backup)}`
}

export function formatLessonChanged({ id }: Exercise): string {
  return `${LESSON_CHANGED}\n\nTo reset it: npm run exercise -- ${id} --reset`
}

export function formatHint(exercise: Exercise, number: number): string {
  const { hints } = readTexts(exercise)
  return `Hint ${number} of ${hints.length}\n\n${hints[number - 1]}`
}

function formatStanding(standing: Standing): string {
  const words = STANDINGS[standing].toLowerCase()
  return standing === 'passed' ? paint('green', `✓ ${words}`) : words
}

export function formatList(exercises: Exercise[], standings: Standings): string {
  const width = Math.max(...exercises.map(({ title }) => title.length))
  const lines = exercises.flatMap((exercise, index) => {
    const { id, kind, title, lesson } = exercise
    const state = formatStanding(standings.of(exercise))
    const line = `  ${id}  ${KINDS[kind].padEnd(10)}  ${title.padEnd(width)}  ${state}`.trimEnd()
    const isFirst = lesson !== exercises[index - 1]?.lesson
    return isFirst ? ['', paint('bold', `${lesson.id} ${lesson.title}`), line] : [line]
  })
  const done = exercises.filter(standings.isDone).length
  return [...lines.slice(1), '', `${done} of ${exercises.length} passed.`].join('\n')
}

export function formatFailure(failure: Failure): string {
  const rows = Object.entries({
    Expected: failure.expected,
    Happened: failure.happened,
    Steps: numberSteps(failure.steps ?? []),
    Picture: failure.pictures?.map(({ file, page }) => `${file} (${page})`).join('\n'),
    Test: failure.where,
  })
  return rows
    .flatMap(([label, text]) =>
      text
        ? [`    ${paint('bold', label.padEnd(10))}${text.replaceAll('\n', `\n${' '.repeat(14)}`)}`]
        : [],
    )
    .join('\n')
}

function formatTest({ title, own, state }: TestResult): string {
  const mark = state === 'passed' ? paint('green', '✓') : paint('red', '✗')
  return `  ${mark} ${title}${own ? '' : paint('dim', ' (from the lessons’ suite)')}`
}

/** Returns a listener that prints a line when compiling starts, and one as each test ends. */
export function progressPrinter() {
  let printed = 0
  return ({ status, tests }: CheckState) => {
    if (status === 'compiling') console.log('  Compiling its pages and checking its types…')
    const ended = tests.filter(({ state }) => state !== 'waiting')
    for (const test of ended.slice(printed)) console.log(formatTest(test))
    printed = ended.length
  }
}

/** The end of a check: the explanation after a pass, and otherwise the failure. */
export function formatResult(exercise: Exercise, result: CheckState): string {
  const { id } = exercise
  const { status, failure, tests, lessonChanged } = result
  if (status === 'passed')
    return `\n${paint('green', `${id} passes.`)}\n\n${readTexts(exercise).explanation}`

  const waiting = tests.filter(({ state }) => state === 'waiting').length
  const rest =
    waiting > 0
      ? ` ${waiting} more ${waiting === 1 ? 'test comes' : 'tests come'} after this one.`
      : ''
  const verdict = lessonChanged ? formatLessonChanged(exercise) : `${id} does not pass yet.${rest}`
  return `\n${failure ? formatFailure(failure) : ''}\n\n${verdict}`
}
