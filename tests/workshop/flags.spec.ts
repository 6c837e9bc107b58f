import path from 'node:path'
import manifest from '../../package.json'
import { FLAGS } from '../../workshop/bootstrap/lost-flags.cjs'
import { findNpmCli } from '../../workshop/bootstrap/npm-cli.cjs'
import { test as base, expect } from './support/fixtures'
import { makeWorkbook } from './support/workbook'

// Without `--`, these command lines are what npm receives from a PowerShell that drops it.

const ECHO = `export const main = (args) => console.log('ran with', JSON.stringify(args))`
const ran = (...args) => ({
  code: 0,
  output: expect.stringContaining(`ran with ${JSON.stringify(args)}`),
})
const refused = (text) => ({ code: 1, output: expect.stringContaining(text) })

const test = base.extend({
  /** Runs npm in a workbook whose commands only print their arguments. */
  npm: async ({ node, scratch }, use) => {
    const names = [...Object.keys(FLAGS), 'typecheck']
    const files = names.map((name) => [`workshop/commands/${name}.ts`, ECHO])
    const cwd = makeWorkbook(path.join(scratch, 'book'), Object.fromEntries(files))
    const own = {
      npm_config_logs_dir: path.join(scratch, 'logs'),
      npm_config_update_notifier: 'false',
    }
    await use(
      (line, env) =>
        node([findNpmCli(), ...line.split(' ')], { cwd, env: { ...own, ...env } }).finished,
    )
  },
})

test('every command names each of its flags that npm took', async ({ npm, scratch }) => {
  const scripts = Object.entries(manifest.scripts)
  await Promise.all(
    Object.entries(FLAGS).map(async ([name, flags]) => {
      const [script] = scripts.find(([, line]) => line.endsWith(` ${name}`))
      const typed = flags.map((flag) => `${flag} 1`).join(' ')
      // npm keeps ten logs in a folder, so commands that run at once could delete each other's.
      const env = { npm_config_logs_dir: path.join(scratch, 'logs', name) }
      expect(await npm(`run ${script} ${typed}`, env)).toEqual(
        refused(`npm took ${flags.join(' and ')} for itself`),
      )
    }),
  )
})

test('the command line that it prints passes the flags on', async ({ npm }) => {
  const { output } = await npm('run lesson 03 --prod --silent --port=8080')
  const [, line] = /^ {2}npm (run .*)$/m.exec(output)

  expect(output).toContain(`npm.cmd ${line}`)
  expect(await npm(line)).toEqual(ran('03', '--prod', '--port', '8080'))
})

test('npm test notices too, as does a command whose flags go to a tool', async ({ npm }) => {
  expect(await npm('test --all')).toEqual(refused('npm run test -- --all\n'))
  expect(await npm('t 03 --only e2e')).toEqual(refused('npm run test -- 03 --only e2e\n'))
  expect(await npm('run typecheck --pretty')).toEqual(refused('npm took --pretty'))
})

test("npm's own flags and settings do not stop a command", async ({ npm }) => {
  expect(await npm('run lesson 03 --silent --scripts-prepend-node-path=auto')).toEqual(ran('03'))
  expect(await npm('run prove', { npm_config_jobs: '4', NODE_ENV: 'production' })).toEqual(ran())
})

test("with npm's log switched off, the flags are noticed in the environment", async ({ npm }) => {
  const env = { npm_config_logs_max: '0' }
  expect(await npm('run exercise 03-1 --reset', env)).toEqual(refused('npm took --reset'))
  expect(await npm('run exercise -- 03-1 --reset', env)).toEqual(ran('03-1', '--reset'))
})
