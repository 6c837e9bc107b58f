import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { findNpmCli } from '../../workshop/bootstrap/npm-cli.cjs'
import { copyWorkbook } from '../../workshop/package/copy.cjs'
import { ROOT } from '../../workshop/system/paths'
import { reservePort } from '../../workshop/system/reserve-port'
import { expect, test } from './support/fixtures'
import { gitIn, writeFiles } from './support/workbook'

const BIN = path.join(ROOT, 'workshop', 'package', 'state-workbook.cjs')

/** Every file that git would commit, with its mode and the hash of its content. */
function contentsOf(folder) {
  const git = gitIn(folder)
  git('init')
  // Unlike `git add`, this stores no objects.
  const files = git('ls-files', '-z', '--others', '--exclude-standard')
  execFileSync('git', ['update-index', '--add', '--info-only', '-z', '--stdin'], {
    cwd: folder,
    input: files,
  })
  return git('ls-files', '--stage').split('\n')
}

test('the packed command makes a whole copy, in which npm start works', async ({
  node,
  scratch,
}) => {
  const [source, outside, copy] = ['source', 'outside', 'my copy'].map((name) =>
    path.join(scratch, name),
  )
  const npm = async (cwd, ...args) => {
    const { code, output } = await node([findNpmCli(), ...args], { cwd }).finished
    expect(code, output).toBe(0)
  }

  await copyWorkbook(ROOT, source)
  writeFiles(source, {
    '.env': 'PORT=1',
    '.workbook/secrets/auth-secret': '',
    'lessons/x/.next/build': '',
  })
  const manifest = JSON.parse(fs.readFileSync(path.join(source, 'package.json'), 'utf8'))
  await npm(source, 'pack', '--ignore-scripts=false', '--pack-destination', scratch)

  writeFiles(outside, { 'package.json': '{}' })
  await npm(
    outside,
    'install',
    '--offline',
    '--no-audit',
    path.join(scratch, `state-workbook-${manifest.version}.tgz`),
  )
  const installed = fs.readdirSync(path.join(outside, 'node_modules', 'state-workbook'), {
    recursive: true,
  })
  expect(installed.filter((file) => /(^|[\\/])\.(env|workbook|next)$/.test(file))).toEqual([])
  await npm(outside, 'exec', '--offline', '--no', '--', 'state-workbook', copy)

  const expected = contentsOf(source)
  expect(expected.join()).toContain('workshop/run.mjs')
  expect(contentsOf(copy)).toEqual(expected)
  for (const file of ['package-lock.json', '.npmrc', '.gitignore', '.gitattributes']) {
    expect(
      fs.readFileSync(path.join(copy, file)).equals(fs.readFileSync(path.join(ROOT, file))),
      file,
    ).toBe(true)
  }

  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(copy, 'node_modules'), 'junction')
  const port = await reservePort()
  await node([findNpmCli(), 'start'], { cwd: copy, env: { PORT: String(port) } }).prints(
    /database is ready/,
  )
  expect((await fetch(`http://localhost:${port}`)).status).toBe(200)
})

test('it refuses a folder that is not empty, a file, and no folder at all', async ({
  node,
  scratch,
}) => {
  writeFiles(scratch, { 'mine/.notes': 'Kept' })
  const run = (...args) => node([BIN, ...args], { cwd: scratch }).finished
  const refusal = (text) => ({ code: 1, output: expect.stringContaining(text) })

  expect(await run('mine')).toEqual(refusal('is not empty'))
  expect(await run('mine/.notes')).toEqual(refusal('is a file'))
  expect(await run()).toEqual(refusal('Usage: state-workbook <folder>'))
  expect(await run('my', 'copy')).toEqual(refusal('in quotes'))
  expect(fs.readdirSync(scratch, { recursive: true })).toEqual([
    'mine',
    path.join('mine', '.notes'),
  ])
})
