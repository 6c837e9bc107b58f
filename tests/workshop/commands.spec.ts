import fs from 'node:fs'
import path from 'node:path'
import { FLAGS } from '../../workshop/bootstrap/lost-flags.cjs'
import { ROOT } from '../../workshop/system/paths'
import { planRun } from '../../workshop/testing/plan'
import { expect, test } from './support/fixtures'
import { makeWorkbook } from './support/workbook'

const LESSONS = [
  { folder: '01-one', number: 1 },
  { folder: '03-three', number: 3 },
]
const plan = (...args) => planRun(args, LESSONS, ['site'])

test('every command has --help, which starts nothing', async ({ command, home }) => {
  const names = fs
    .readdirSync(path.join(ROOT, 'workshop', 'commands'))
    .map((file) => path.parse(file).name)
  const results = await Promise.all(names.map((name) => command([name, '--help']).finished))

  for (const result of results)
    expect(result).toEqual({ code: 0, output: expect.stringMatching(/^Usage: npm /) })
  expect(fs.existsSync(home)).toBe(false)

  // A flag that is missing from FLAGS could be taken by npm unnoticed.
  names.forEach((name, index) => {
    const named = new Set(results[index].output.match(/--[a-z][a-z-]*/g))
    expect(FLAGS[name] ?? [], name).toEqual(expect.arrayContaining([...named]))
  })
})

test('an unknown option is answered with the usage', async ({ command }) => {
  expect(await command(['lesson', '1', '--production']).finished).toEqual({
    code: 1,
    output: expect.stringMatching(/^Unknown option '--production'\.\n\nUsage/),
  })
})

test('npm test chooses its stages from its arguments', () => {
  expect(plan('--all')).toMatchObject({
    stages: ['unit', 'build', 'e2e', 'site'],
    lessons: LESSONS,
    narrowed: false,
  })
  expect(plan('3')).toMatchObject({
    stages: ['unit', 'build', 'e2e'],
    lessons: [LESSONS[1]],
    narrowed: true,
  })
  expect(plan('--only=Site,unit').stages).toEqual(['unit', 'site'])
  expect(plan('3', '--only', 'e2e', 'cart', '--headed')).toMatchObject({
    stages: ['build', 'e2e'],
    runnerArgs: ['cart', '--headed'],
  })
  expect(planRun([], [{ folder: 'current' }], ['site'])).toMatchObject({
    stages: ['unit', 'build', 'e2e'],
    narrowed: true,
  })

  expect(() => plan('--only', 'sight')).toThrow('The stages are: unit, build, e2e, site')
  expect(() => plan('--headed')).toThrow('name one stage')
})

test('npm test adds up its runners, names the failed tests last, and fails', async ({
  command,
  scratch,
}) => {
  const learners = 'postgresql://learner@127.0.0.1/precious'
  const cwd = makeWorkbook(path.join(scratch, 'book'), {
    '.env': `DATABASE_URL=${learners}`,
    'jest.config.js': `module.exports = { roots: ['tests/unit'], transform: {} }`,
    'tests/unit/sum.test.js': `test('passes', () => expect(1).toBe(1)); test('fails', () => expect(1).toBe(2))`,
    'tests/broken/playwright.config.ts': `throw new Error('No configuration')`,
    'tests/wrong/playwright.config.ts': 'export default {}',
    'tests/wrong/sum.spec.ts': `import { expect, test } from '@playwright/test'
      test.describe('sums', () => test('is off', () => expect(1, 'One is two').toBe(2)))`,
    'tests/sound/playwright.config.ts': 'export default {}',
    'tests/sound/database.spec.ts': `import { expect, test } from '@playwright/test'
      import { readSettings } from '../../workshop/system/settings'
      test('has only its own database', () => {
        expect(readSettings().databaseUrl).toBeUndefined()
        expect(process.env.TEST_DATABASE_URL).toMatch(/^postgresql:..workbook:/)
      })`,
  })
  const env = {
    DATABASE_URL: undefined,
    TEST_DATABASE_URL: undefined,
    CHROME_PATH: process.execPath,
    TEST_WORKER_INDEX: undefined,
  }
  const { code, output } = await command(['test', '--only', 'unit,broken,sound,wrong'], {
    cwd,
    env,
  }).finished

  expect(output).toMatch(
    /unit +[\d.]+ s {2}1 passed, 1 failed\n +broken +[\d.]+ s {2}1 failed\n +sound +[\d.]+ s {2}1 passed\n/,
  )
  expect(output).toMatch(/✗ unit: sum.test.js › fails\n.*\n +Expected: 2\n/)
  expect(output).toMatch(/✗ wrong: sum.spec.ts:2 › is off\n +sum.spec.ts:2: Error: One is two\n/)
  expect(output).toMatch(/\n2 passed, 3 failed\n$/)
  expect(code).toBe(1)
})
