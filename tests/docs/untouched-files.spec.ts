import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@playwright/test'
import { listCode } from '../../workshop/catalogue/app-files'
import { baseOf } from '../../workshop/catalogue/graph'
import { listLessons } from '../../workshop/catalogue/lessons'
import { readTextFile } from '../../workshop/system/text-file'
import { strayChanges } from './support/untouched-files'

/** Unlike `readCode`, this keeps line ends and byte-order marks. */
function codeOf({ folder, dir }) {
  const read = (name) => [name, fs.readFileSync(path.join(dir, name), 'utf8')]
  return { folder, files: new Map(listCode(dir).map(read)) }
}

const lessons = listLessons()

for (const lesson of lessons) {
  const base = baseOf(lesson, lessons)
  if (!base) continue

  test(`what ${lesson.folder} does not touch is byte-identical with ${base.folder}`, () => {
    const file = path.join(lesson.dir, 'README.md')
    const readme = fs.existsSync(file) ? readTextFile(file) : ''
    expect(strayChanges(codeOf(base), codeOf(lesson), readme)).toEqual([])
  })
}

const VIEW = `import { memo, use } from 'react'
import { LIMIT } from '../store/limit'

type Props = { count: number }

export function Counter({ count }: Props) {
  const next = count + LIMIT
  return <View {...use({ next })} as={memo} />
}
`
const BASE = { 'features/view.tsx': VIEW, 'store/limit.ts': 'export const LIMIT = 1\n' }

function check(changes, readme = '') {
  const side = (folder, files) => ({ folder, files: new Map(Object.entries(files)) })
  return strayChanges(side('01-a', BASE), side('02-b', { ...BASE, ...changes }), readme)
}

for (const [kind, text] of Object.entries({
  'a comment': VIEW.replace('export', '/** Counts. */\n// Up.\nexport'),
  formatting: VIEW.replaceAll('  ', '\t').replace('<View', '(\n<View').replace('/>', '/>);'),
  'line ends and a byte-order mark': `\uFEFF${VIEW.replaceAll('\n', '\r\n')}`,
  'import order': VIEW.replace(/(.*\n)(.*\n)/, '$2$1').replace('memo, use', 'use, memo'),
  'a local name': VIEW.replace('const next', 'const sum').replace('{ next }', '{ next: sum }'),
  'a parameter’s name': VIEW.replace('{ count }', '{ count: n }').replace('count +', 'n +'),
  'a local type’s name': VIEW.replaceAll('Props', 'CounterProps'),
  'an import’s local name': VIEW.replace('use }', 'use as read }').replace('use(', 'read('),
})) {
  test(`a file that differs only in ${kind} fails, even if the README names it`, () => {
    expect(check({ 'features/view.tsx': text }, 'features/view.tsx')).toEqual([
      expect.stringMatching(/02-b\/features\/view.tsx differs .* only in comments/),
    ])
  })
}

for (const [kind, text] of Object.entries({
  'an operator': VIEW.replace('+', '-'),
  'a type': VIEW.replace('number', 'bigint'),
  'a keyword': VIEW.replace('const', 'let'),
  'an exported name': VIEW.replace('Counter', 'Tally'),
  'a property’s name': VIEW.replaceAll('next', 'sum'),
  'the variable that is read': VIEW.replace('{ next }', '{ next: count }'),
})) {
  test(`an edit to ${kind} in one copy fails until the README names the file`, () => {
    const changes = { 'features/view.tsx': text }
    expect(check(changes)).toEqual([expect.stringContaining('nothing that it imports does')])
    expect(check(changes, 'See `features/view.tsx`.')).toEqual([])
  })
}

test('a file may be new, import something else, or adapt to a file that it imports', () => {
  expect(check({ 'store/new.ts': 'export {}\n' })).toEqual([])
  expect(check({ 'features/view.tsx': VIEW.replace('react', 'preact') })).toEqual([])
  const both = { 'features/view.tsx': VIEW.replace('+', '-'), 'store/limit.ts': 'export {}\n' }
  expect(check(both, 'store/limit.ts')).toEqual([])
})
