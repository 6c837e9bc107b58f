import path from 'node:path'
import { expect, test } from './support/fixtures'
import { makeWorkbook } from './support/workbook'

const PATHS = 'import/no-restricted-paths'
const PACKAGES = 'no-restricted-imports'
const CYCLES = 'import/no-cycle'
const importing = (source) => `export { value } from '${source}'`

const LAYERS = ['commands', 'site', 'contract', 'runtime', 'catalogue', 'system', 'bootstrap']
const FEATURES = ['site', 'bench', 'diff', 'exercises', 'branches', 'new-feature']
const ONE_WAY = ['site/bench', 'site/diff', 'site/exercises']

/** A few of the site's folders, from the top down. */
const SITE = ['new-page', 'browser', 'compare', 'live', 'apps', 'inspector', 'components', 'http']

/** A case for each ordered pair of these folders of `parent`. */
const pairs = (folders, isAllowed, parent = 'workshop') =>
  folders.flatMap((from) =>
    folders
      .filter((to) => to !== from)
      .map((to) => [
        `${parent}/${from}/to-${to}.ts`,
        importing(`../${to}/value`),
        ...(isAllowed(from, to) ? [] : [PATHS]),
      ]),
  )

const check = (number, source, ...rule) => [
  `lessons/01-one/exercises/${number}-task/check.ts`,
  importing(source.replace(/^\//, '../../../../')),
  ...rule,
]

const cycle = (folder) => [
  [`${folder}/first.ts`, importing('./second'), CYCLES],
  [`${folder}/second.ts`, importing('./third'), CYCLES],
  [`${folder}/third.ts`, importing('./first'), CYCLES],
]

// A file, its text, and the rule that has to refuse it, if any.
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

  ['lessons/01-one/minimal/own.ts', importing('./value')],
  ['lessons/01-one/minimal/lesson.ts', importing('../value'), PATHS],
  ['lessons/01-one/smallest.ts', importing('./minimal/value'), PATHS],
  ['lessons/01-one/answer.ts', importing('./exercises/value'), PATHS],

  check(1, '/workshop/contract/value'),
  check(2, '/workshop/exercises/checker/value'),
  check(3, '@shared/domain/value'),
  check(4, 'react'),
  check(5, '/workshop/exercises/value', PATHS),
  check(6, '/workshop/runtime/value', PATHS),
  check(7, '/tests/value', PATHS),
  check(8, '/lessons/01-one/value', PATHS),

  ...pairs(LAYERS, (from, to) => LAYERS.indexOf(from) < LAYERS.indexOf(to)),
  ...pairs(FEATURES, (from, to) => ONE_WAY.includes(`${from}/${to}`)),
  ...pairs(SITE, (from, to) => SITE.indexOf(from) < SITE.indexOf(to), 'workshop/site'),
  ['workshop/site/routes.ts', importing('./new-page/value')],
  ['workshop/site/http/top.ts', importing('../value'), PATHS],
  ['workshop/site/http/type.ts', `export type { Value } from '../apps/value'`, PATHS],
  ['workshop/bench/shared.ts', importing('@shared/domain/value')],
  ['workshop/commands/tests.ts', importing('../../tests/value'), PATHS],
  ['workshop/site/a-lesson.ts', importing('../../lessons/01-one/value'), PATHS],
  ['workshop/bench/type.ts', `export type { Value } from '../site/value'`, PATHS],
  ['workshop/loose.ts', importing('./site/value'), PATHS],
  ['workshop/runtime/loose.ts', importing('../loose'), PATHS],
  ['workshop/bootstrap/own.cjs', `require('./lock.cjs')`],
  ['workshop/bootstrap/up.cjs', `require('../system/value')`, PATHS],
  ['workshop/package/up.cjs', `require('../system/value')`, PATHS],

  ...['workshop/diff', 'shared/domain', 'lessons/01-one'].flatMap(cycle),
  // Redux's own idiom: a slice imports the type of the store that imports it.
  ['lessons/01-one/store.ts', `${importing('./slice')}\nexport type State = number`],
  [
    'lessons/01-one/slice.ts',
    `import type { State } from './store'\nexport const value: State = 1`,
  ],
]
const TARGETS = [
  'lessons/01-one',
  'lessons/02-two',
  'shared/domain',
  'shared/server',
  'shared/ui',
  'lessons/01-one/exercises',
  'lessons/01-one/minimal',
  'tests',
  'workshop',
  ...[...LAYERS, ...FEATURES, 'exercises/checker'].map((folder) => `workshop/${folder}`),
  ...SITE.map((folder) => `workshop/site/${folder}`),
]

test('the linter refuses `any`, cycles and each import against the direction, and nothing else', async ({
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
