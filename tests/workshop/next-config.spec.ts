import { listLessons } from '../../workshop/catalogue/lessons'
import { expect, test } from './support/fixtures'

// Next.js's own loader, which also gives the experiments that it lists at each start.
const LOAD = `process.env.NODE_ENV = 'development'
const loadConfig = require('next/dist/server/config').default
async function main() {
  for (const dir of process.argv.slice(1)) {
    let marked
    const { agentRules, experimental } = await loadConfig('phase-development-server', dir, {
      reportExperimentalFeatures: (list) => (marked = list.filter(({ value }) => value === false)),
    })
    const { agentUpgrade, devValidationWorker } = experimental
    console.log(JSON.stringify({ dir, marked, agentRules, agentUpgrade, devValidationWorker }))
  }
}
main()`

test('no lesson starts with a ⨯, writes AGENTS.md or looks online for upgrades', async ({
  node,
}) => {
  const dirs = listLessons().map(({ dir }) => dir)
  const { output } = await node(['-e', LOAD, ...dirs]).finished

  const obeyed = { agentRules: false, agentUpgrade: false, devValidationWorker: false }

  expect(output.trim().split('\n')).toEqual(
    dirs.map((dir) => JSON.stringify({ dir, marked: [], ...obeyed })),
  )
})
