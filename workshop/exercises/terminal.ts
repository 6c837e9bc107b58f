import { styleText } from 'node:util'
import { KINDS } from './exercise-file'
import type { Exercise } from './exercises'
import { isStarted } from './playground'
import type { CheckState, Failure, TestResult } from './results'

type Style = Parameters<typeof styleText>[0]

const inColour = () => process.stdout.isTTY && process.stdout.hasColors()
const paint = (style: Style, text: string) => (inColour() ? styleText(style, text) : text)

export function formatHeading({ id, kind, title }: Exercise): string {
  return paint('bold', `${id}  ${KINDS[kind]}: ${title}`)
}

export function formatList(exercises: Exercise[], passed: Set<string>): string {
  const width = Math.max(...exercises.map(({ title }) => title.length))
  const lines = exercises.flatMap((exercise, index) => {
    const { id, kind, title, lesson } = exercise
    const state = passed.has(id) ? paint('green', '✓ passed') : isStarted(exercise) ? 'started' : ''
    const line = `  ${id}  ${KINDS[kind].padEnd(10)}  ${title.padEnd(width)}  ${state}`.trimEnd()
    const isFirst = lesson !== exercises[index - 1]?.lesson
    return isFirst ? ['', paint('bold', `${lesson.id} ${lesson.title}`), line] : [line]
  })
  const done = exercises.filter(({ id }) => passed.has(id)).length
  return [...lines.slice(1), '', `${done} of ${exercises.length} passed.`].join('\n')
}

export function formatFailure({ expected, happened, where }: Failure): string {
  const rows = Object.entries({ Expected: expected, Happened: happened, Test: where })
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
    if (status === 'compiling') console.log('  Compiling its pages…')
    const ended = tests.filter(({ state }) => state !== 'waiting')
    for (const test of ended.slice(printed)) console.log(formatTest(test))
    printed = ended.length
  }
}
