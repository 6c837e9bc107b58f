import fs from 'node:fs'
import path from 'node:path'
import { findNpmCli } from '../../workshop/bootstrap/npm-cli.cjs'
import { listLessons } from '../../workshop/catalogue/lessons'
import { rewordComments } from '../../workshop/eject/comments'
import { projectName } from '../../workshop/eject/project'
import { collectSources } from '../../workshop/eject/sources'
import { writeProject } from '../../workshop/eject/write'
import { ROOT } from '../../workshop/system/paths'
import { expect, test } from '../workshop/support/fixtures'
import { writeFiles } from '../workshop/support/workbook'

const [lesson] = listLessons()
const RUN = path.join(ROOT, 'workshop', 'run.mjs')
const contents = (folder) => fs.readdirSync(folder, { recursive: true }).sort()

test('a relative path is from where the command was typed', async ({ node, scratch }) => {
  fs.mkdirSync(path.join(scratch, 'is empty'))
  const npm = [findNpmCli(), '--prefix', ROOT, 'run', 'eject', '--']
  const results = await Promise.all([
    node([...npm, lesson.id, 'new/My app'], { cwd: scratch }).finished,
    node([RUN, 'eject', lesson.id, 'is empty'], { cwd: scratch }).finished,
  ])

  expect(results).toEqual([
    { code: 0, output: expect.stringContaining('cd "new/My app"') },
    { code: 0, output: expect.stringContaining('cd "is empty"') },
  ])
  const nameIn = (folder) =>
    JSON.parse(fs.readFileSync(path.join(scratch, folder, 'package.json'), 'utf8')).name
  expect(['new/My app', 'is empty'].map(nameIn)).toEqual(['my-app', 'is-empty'])
})

test('bad arguments are refused, and nothing is touched', async ({ node, scratch }) => {
  writeFiles(scratch, { 'mine/.notes': 'Kept' })
  const refusals = [
    [[lesson.id, 'mine'], 'is not empty'],
    [[lesson.id], 'Name a lesson and a folder'],
    [[lesson.id, 'my', 'app'], 'in quotes'],
    [['99', 'new'], 'There is no lesson "99"'],
  ]
  for (const [args, text] of refusals) {
    expect(await node([RUN, 'eject', ...args], { cwd: scratch }).finished).toEqual({
      code: 1,
      output: expect.stringContaining(text),
    })
  }
  expect(contents(scratch)).toEqual(['mine', path.join('mine', '.notes')])
})

test('a write that fails leaves nothing, and keeps a folder that was there', async ({
  scratch,
}) => {
  // The last file cannot be written, because its folder is a file.
  const files = new Map(['a/one', 'two', 'two/three'].map((name) => [name, 'text']))

  for (const folder of [scratch, path.join(scratch, 'new', 'app')]) {
    await expect(writeProject(folder, files)).rejects.toThrow('could not be written')
    expect(contents(scratch)).toEqual([])
  }
})

test('imports are followed through style sheets, pictures and workers', ({ scratch }) => {
  const picture = Buffer.from([0x89, 0x50, 0, 0xff, 0x0d, 0x0a])
  const page = [
    `import '@shared/look.css'`,
    `import photo from '../../../shared/photo.png'`,
    `// import '@shared/unused'`,
    `const later = () => <p onClick={() => import('@shared/later')}>It's here</p>`,
  ]
  writeFiles(scratch, {
    'lessons/20-x/app/page.tsx': `\uFEFF${page.join('\r\n')}`,
    'shared/look.css': `@import 'base.css'; a { background: url(tile.png?1), url("data:image/png,") }`,
    'shared/base.css': `/* url(unused.ts) */ b { mask: url('./mask.svg#a') }`,
    'shared/later/index.ts': `export * from 'zod/mini'; new URL('../worker.ts', import.meta.url)`,
    'shared/worker.ts': `import 'node:fs'; import type { X } from './later'`,
    'shared/photo.png': picture,
    'shared/tile.png': picture,
    'shared/mask.svg': '<svg/>',
    'shared/unused.ts': `import 'pg'`,
  })
  const app = { dir: path.join(scratch, 'lessons', '20-x'), lesson: { folder: '20-x' } }
  const { files, packages, usesDatabase } = collectSources(app, 'mine', scratch)

  expect([...files.keys()].sort().join(' ').replaceAll('shared/', '')).toBe(
    'app/page.tsx base.css later/index.ts look.css mask.svg photo.png tile.png worker.ts',
  )
  expect(files.get('shared/photo.png')).toEqual(picture)
  expect(files.get('app/page.tsx')).toContain(`from '../shared/photo.png'\n`)
  expect([[...packages], usesDatabase]).toEqual([['zod'], false])

  writeFiles(scratch, { 'shared/worker.ts': `import './gone'` })
  expect(() => collectSources(app, 'mine', scratch)).toThrow(
    'shared/worker.ts imports "./gone", which does not exist.',
  )
})

test('a comment keeps what is true without the workbook', () => {
  const code = [
    '/** For a lesson that polls. See docs/api.md. */',
    '// As in lesson 03.',
    'function read() {',
    '  // The inspector reads',
    '  // this. It is never empty.',
    'const kept = 1 // As it was.',
    '',
  ]
  expect(rewordComments(code.join('\n'))).toBe(
    '/** For an app that polls. */\nfunction read() {\n  // It is never empty.\nconst kept = 1 // As it was.\n',
  )
})

test('any folder gives a name that npm, a cookie and the code can hold', () => {
  const folders = ['My App', "José's $& shop", '.hidden_', '商店']
  expect(folders.map(projectName)).toEqual(['my-app', 'jose-s-shop', 'hidden', 'app'])
})
