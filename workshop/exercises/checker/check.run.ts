import type { RunningApp } from '../../runtime/servers'
import { readCheckRun } from '../check-run'
import { filesWith } from '../cited-tests'
import { test } from './check'

const { url, checkFile, suite } = readCheckRun()

// The suite would start a server of its own. A check uses the one that is already running.
test.use({ server: [({}, provide) => provide({ url } as RunningApp), { scope: 'worker' }] })

test.describe('exercise', { tag: '@exercise' }, () => {
  require(checkFile)
})

// A describe for each file keeps its hooks to itself. The configuration picks the cited tests.
for (const file of new Set(suite.flatMap(filesWith))) {
  test.describe('suite', () => {
    require(file)
  })
}
