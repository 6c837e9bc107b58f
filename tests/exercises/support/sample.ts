import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { test as base } from '@playwright/test'
import { openTestDatabase } from '../../../workshop/runtime/database'
import { ROOT } from '../../../workshop/system/paths'
import { reservePort } from '../../../workshop/system/reserve-port'
import { startProcess } from '../../workshop/support/processes'
import { lessonJson, makeWorkbook, writeFiles } from '../../workshop/support/workbook'
import { startInTerminal } from './terminal'

export const greeting = (text) => `export const greeting = '${text}'\n`
export const OWN_FILE = 'playground/03-1/greeting.js'

export const EXERCISE = 'lessons/current/exercises/1-greet'
const hint = (text) => `<details>\n<summary>Hint</summary>\n\n${text}\n\n</details>\n`

// The one lesson is where a lesson's git branch keeps it.
const FILES = {
  'lessons/current/lesson.json': lessonJson({
    name: '03-sample',
    title: 'Sample',
    router: 'pages',
  }),
  'lessons/current/README.md': '# Sample\n\n[Say hello](exercises/1-greet/README.md)\n',
  'lessons/current/next.config.js': `module.exports = { agentRules: false, turbopack: { root: ${JSON.stringify(ROOT)} } }\n`,
  'lessons/current/greeting.js': greeting('Hello'),
  'lessons/current/pages/index.js': `import Head from 'next/head'
import { greeting } from '../greeting'

export default function Page() {
  return <main><Head><title>Sample</title><link rel="icon" href="data:," /></Head><h1>{greeting}</h1></main>
}
`,
  [`${EXERCISE}/README.md`]: '# Say hello\n\nMake the page say hello.\n\n---\n\nFor a git host.\n',
  [`${EXERCISE}/hints.md`]: hint('A nudge.') + hint('Nearly the answer.'),
  [`${EXERCISE}/explanation.md`]: '# Explanation\n\nThat is how to greet.\n',
  [`${EXERCISE}/start/greeting.js`]: greeting('Nothing yet'),
  [`${EXERCISE}/exercise.json`]: JSON.stringify({
    kind: 'build',
    open: 'greeting.js',
    page: '/?first',
    suite: [
      { file: 'sample.spec.ts', title: 'the heading is short', expected: 'It should be brief' },
    ],
    failsWith: 'should say hello',
  }),
  [`${EXERCISE}/check.ts`]: `import { expect, test } from '../../../../workshop/exercises/checker/check'

test('the page greets', async ({ page }) => {
  await page.goto('/')
  expect(await page.locator('h1').textContent(), 'The heading should say hello').toMatch(/^Hello/)
})
`,
  'tests/e2e/sample.spec.ts': `import { expect, test } from '../../workshop/contract/fixtures'

test('the heading is short', async ({ request }) => {
  expect(/<h1>(.*?)</.exec(await (await request.get('/')).text())[1]).toHaveLength(5)
})

test('a test that no exercise chose', () => {
  throw new Error('This should not run.')
})
`,
}

export const test = base.extend({
  databaseUrl: [
    async ({}, provide) => {
      const own = process.env.TEST_DATABASE_URL ? undefined : await openTestDatabase()
      await provide(own?.url ?? process.env.TEST_DATABASE_URL)
      await own?.close()
    },
    { scope: 'worker' },
  ],

  /** A workbook with one tiny exercise. Turbopack follows its link to node_modules only inside ours. */
  async workbook({ databaseUrl }, provide, testInfo) {
    // A worker keeps its path, because tsx and Playwright cache what they compile by path.
    const folder = path.join(testInfo.project.outputDir, `worker ${testInfo.parallelIndex}`)
    const root = makeWorkbook(path.join(folder, 'a workbook'), FILES)
    const home = fs.mkdtempSync(path.join(os.tmpdir(), 'workbook home '))
    // The ports of exercises 03-1 and 03-2 are that far above PORT.
    const port = await reservePort([131, 132])
    const started = []

    function launch(starter, args) {
      const env = { WORKBOOK_HOME: home, DATABASE_URL: databaseUrl, PORT: String(port) }
      started.push(starter([path.join('workshop', 'run.mjs'), ...args], root, env))
      return started.at(-1)
    }
    const start = (...args) => launch(startProcess, args)

    await provide({
      root,
      home,
      port,
      start,
      startInTerminal: (...args) => launch(startInTerminal, args),
      run: (...args) => start(...args).finished,
      write: (files) => writeFiles(root, files),
      read: (file) => fs.readFileSync(path.resolve(root, file), 'utf8'),
      hasProgress: () => fs.existsSync(path.join(home, 'progress.json')),
    })
    await Promise.all(started.map((child) => child.kill('SIGINT')))
    for (const folder of [home, root])
      fs.rmSync(folder, { recursive: true, force: true, maxRetries: 10 })
  },
})
