import type { BrowserContext } from '@playwright/test'
import type { RunningApp } from '../../runtime/servers'
import { readCheckRun } from '../check-run'
import { filesWith } from '../cited-tests'
import { untilWarm } from '../compile'
import { test } from './check'
import { takePictures } from './pictures'

const { url, checkFile, suite } = readCheckRun()

// The suite would start a server of its own. A check uses the one that is already running.
test.use({
  server: [
    // Asking for the browser has it start while the server warms up.
    async ({ browser: _startsFirst }, provide) => {
      await untilWarm(url)
      await provide({ url } as RunningApp)
    },
    { scope: 'worker', timeout: 0 },
  ],
})

// A test that needs no browser gets none, so the hook below cannot ask for the fixture itself.
let current: BrowserContext | undefined

test.use({
  async context({ context }, provide, testInfo) {
    current = context
    await provide(context)
    // An error in the console fails a test only now, after its hooks.
    await takePictures(context, testInfo)
    current = undefined
  },
})

// Here the test's other browsers are still open.
test.afterEach(({}, testInfo) => takePictures(current, testInfo))

test.describe('exercise', { tag: '@exercise' }, () => {
  require(checkFile)
})

// A describe for each file keeps its hooks to itself. The configuration picks the cited tests.
for (const file of new Set(suite.flatMap(filesWith))) {
  test.describe('suite', () => {
    require(file)
  })
}
