import path from 'node:path'
import { expect, test } from './support/fixtures'
import { makeWorkbook } from './support/workbook'

const PATHS = 'import/no-restricted-paths'
const PACKAGES = 'no-restricted-imports'
const importing = (source) => `export { value } from '${source}'`

// A file, its text, and the rule that has to refuse it.
const CASES = [
  ['lessons/01-one/own.ts', importing('./value')],
  ['lessons/01-one/shared.ts', importing('@shared/server/value')],
  ['lessons/01-one/exercises/01-1/overlay.ts', importing('../only/in/the/lesson')],
  ['shared/ui/domain.ts', importing('../domain/value')],
  ['lessons/01-one/sibling.ts', importing('../02-two/value'), PATHS],
  ['lessons/01-one/lazy.ts', `export const value = import('../02-two/value')`, PATHS],
  ['lessons/01-one/workshop.ts', importing('../../workshop/value'), PATHS],
  ['lessons/01-one/around.ts', importing('@shared/../workshop/value'), PATHS],
  ['shared/ui/lesson.ts', importing('../../lessons/02-two/value'), PATHS],
  ['shared/ui/server.ts', importing('../server/value'), PATHS],
  ['shared/server/ui.ts', importing('@shared/ui/value'), PATHS],
  ['shared/domain/server.ts', importing('../server/value'), PATHS],
  ['shared/domain/react.ts', importing('react'), PACKAGES],
  ['shared/ui/store.ts', importing('react-redux'), PACKAGES],
  ['lessons/01-one/any.ts', 'export const value: any = 1', '@typescript-eslint/no-explicit-any'],
]
const TARGETS = [
  'lessons/01-one',
  'lessons/02-two',
  'shared/domain',
  'shared/server',
  'shared/ui',
  'workshop',
]

test('the linter refuses `any` and each import against the direction, and nothing else', async ({
  node,
  scratch,
}) => {
  const cwd = makeWorkbook(scratch, {
    ...Object.fromEntries(
      TARGETS.map((folder) => [`${folder}/value.ts`, 'export const value = 1']),
    ),
    ...Object.fromEntries(CASES),
  })
  const eslint = [
    'node_modules/eslint/bin/eslint.js',
    '--format=json',
    ...CASES.map(([file]) => file),
  ]
  const results = JSON.parse((await node(eslint, { cwd }).finished).output)

  const rulesOf = (file) =>
    results
      .find(({ filePath }) => filePath === path.join(cwd, file))
      .messages.map(({ ruleId }) => ruleId)
  expect(CASES.map(([file]) => [file, ...rulesOf(file)])).toEqual(
    CASES.map(([file, , ...rule]) => [file, ...rule]),
  )
})
