import fs from 'node:fs'
import path from 'node:path'
import { installState } from '../../workshop/bootstrap/install-state.cjs'
import { ROOT } from '../../workshop/system/paths'
import { test as base, eventually, expect } from './support/fixtures'
import { startRegistry } from './support/registry'
import { writeFiles } from './support/workbook'

const INSTALL = `require('./workshop/bootstrap/install.cjs').ensureInstalled(process.argv[1])`

const test = base.extend({
  project: async ({ scratch, node }, use) => {
    const root = path.join(scratch, 'project')
    const registry = await startRegistry(path.join(scratch, 'registry'))
    registry.lock(root, '1.0.0')
    const env = {
      NODE_ENV: 'production',
      npm_config_registry: registry.url,
      npm_config_noproxy: '127.0.0.1',
      npm_config_cache: path.join(scratch, 'cache'),
      npm_config_update_notifier: 'false',
    }
    await use({
      root,
      registry,
      install: () => node(['-e', INSTALL, root], { env }),
      installed: () =>
        JSON.parse(fs.readFileSync(`${root}/node_modules/tiny/package.json`)).version,
    })
    registry.close()
  },
})

test('two commands at once install once, and a third not at all', async ({ project }) => {
  const both = await Promise.all([project.install().finished, project.install().finished])

  expect(both.map(({ code }) => code)).toEqual([0, 0])
  expect(both.filter(({ output }) => output.includes('Installing'))).toHaveLength(1)
  expect(project.installed()).toBe('1.0.0')
  expect(await project.install().finished).toEqual({ code: 0, output: '' })
})

test('a changed lockfile updates node_modules without emptying it', async ({ project }) => {
  await project.install().finished
  writeFiles(project.root, { 'node_modules/.cache/kept': '' })
  project.registry.lock(project.root, '2.0.0')
  const lockfile = fs.readFileSync(`${project.root}/package-lock.json`, 'utf8')

  await project.install().finished

  expect(project.installed()).toBe('2.0.0')
  expect(fs.existsSync(`${project.root}/node_modules/.cache/kept`)).toBe(true)
  expect(fs.readFileSync(`${project.root}/package-lock.json`, 'utf8')).toBe(lockfile)
})

test('an install that was killed is done again', async ({ project }) => {
  project.registry.state = 'stalled'
  const first = project.install()
  await eventually(() => project.registry.downloads).toBeGreaterThan(0)
  await first.kill()

  project.registry.state = 'up'
  expect(await project.install().finished).toMatchObject({ code: 0 })
  expect(project.installed()).toBe('1.0.0')
})

test("a failed install shows npm's reason and what to do", async ({ project }) => {
  project.registry.state = 'empty'
  const { code, output } = await project.install().finished
  expect(code).toBe(1)
  expect(output).toMatch(/404.*run the command again/s)
})

test('missing packages and those of another platform are noticed', ({ scratch }) => {
  const lock = (entry) =>
    JSON.stringify({ packages: { 'node_modules/a': { version: '1.0.0', ...entry } } })
  const stateWith = (files) => (writeFiles(scratch, files), installState(scratch))

  expect(stateWith({ 'package-lock.json': lock({}) })).toBe('broken')
  expect(stateWith({ 'node_modules/.package-lock.json': lock({}) })).toBe('stale')
  expect(stateWith({ 'node_modules/a/package.json': '{}' })).toBe('current')
  expect(stateWith({ 'node_modules/.package-lock.json': lock({ os: ['aix'] }) })).toBe('broken')
  expect(installState(ROOT)).toBe('current')
})
