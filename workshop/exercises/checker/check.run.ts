import { readCheckRun } from '../check-run'
import { test } from './check'

const { url, checkFile, suite } = readCheckRun()

// The suite would start a server of its own. A check uses the one that is warm.
test.use({ server: [({}, provide) => provide({ url }), { scope: 'worker' }] })

test.describe('exercise', { tag: '@exercise' }, () => {
  require(checkFile)
})

// A describe for each file keeps its hooks to itself. The configuration picks the tests by title.
for (const file of new Set(suite.map(({ file }) => file))) {
  test.describe('suite', () => {
    require(`../../../tests/e2e/${file}`)
  })
}
