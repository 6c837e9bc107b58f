import type { BrowserContext } from '@playwright/test'
import { withLock } from '../../bootstrap/lock.cjs'
import type { RunningApp } from '../../runtime/servers'
import { readCheckRun } from '../check-run'
import { filesWith } from '../cited-tests'
import { test } from './check'
import { takePictures } from './pictures'

const { url, checkFile, suite, startLock } = readCheckRun()

// The suite would start a server of its own. A check uses the one that is already running.
test.use({
  server: [
    // Asking for the browser has it start before the wait.
    async ({ browser: _startsFirst }, provide) => {
      await withLock(startLock, async () => {})
      await provide({ url } as RunningApp)
    },
    { scope: 'worker', timeout: 0 },
  ],
})

// Also a test that uses no fixture must wait, or it would load the code from before the save.
test.beforeAll(({ server: _waits }) => {})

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
