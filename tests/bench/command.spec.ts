import { spawnSync } from 'node:child_process'
import { expect, test } from '@playwright/test'
import { ROOT } from '../../workshop/system/paths'

const bench = (...args) =>
  spawnSync(process.execPath, ['workshop/run.mjs', 'bench', ...args], {
    cwd: ROOT,
    encoding: 'utf8',
  })

test('an unknown word gets both lists', () => {
  const { status, stderr } = bench('speed')
  expect(status).toBe(1)
  expect(stderr).toMatch(/no lesson "speed"[^]*The measures are: code, javascript/)
})

test('a number of repeats that is out of range is refused', () => {
  const { status, stderr } = bench('--repeats', '0')
  expect(status).toBe(1)
  expect(stderr).toContain('--repeats is "0"')
})

test('a figure that is compared within one run cannot be added to another', () => {
  const { status, stderr } = bench('paint', '--add')
  expect(status).toBe(1)
  expect(stderr).toContain('--add works only with: code, packages, table, paging, inspector.')
})

test('a measure to skip must exist', () => {
  const { status, stderr } = bench('--skip', 'Packages, inspecter')
  expect(status).toBe(1)
  expect(stderr).toContain('--skip has "inspecter"')
})
