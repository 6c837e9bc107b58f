import path from 'node:path'
import { expect, test } from './support/fixtures'
import { lessonJson, makeWorkbook } from './support/workbook'

test('a test that runs on no lesson fails the suite, by name', async ({ node, scratch }) => {
  const cwd = makeWorkbook(path.join(scratch, 'book'), {
    'lessons/01-one/lesson.json': lessonJson({ traits: ['restApi'] }),
    'playwright.config.ts': `import { listLessons } from './workshop/catalogue/lessons'
      export default { testDir: 'tests', use: { lesson: listLessons()[0] } }`,
    'tests/sample.spec.ts': `import { test } from '@playwright/test'
      import { needs } from '../workshop/contract/tags'
      test('fits', needs('restApi'), () => {})
      test('fits nowhere', needs('accounts'), () => {})`,
  })
  const { code, output } = await node(
    [
      'node_modules/@playwright/test/cli.js',
      'test',
      '--add-reporter=./workshop/testing/select-tests.ts',
    ],
    { cwd, env: { TEST_WORKER_INDEX: undefined } },
  ).finished

  expect(output).toContain('1 passed')
  expect(output).toContain('"fits nowhere" runs on no lesson (@needs:accounts)')
  expect(code).toBe(1)
})
