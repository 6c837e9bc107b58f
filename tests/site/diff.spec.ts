import { spawnSync } from 'node:child_process'
import { expect, test } from '@playwright/test'
import { applyPatch } from 'diff'
import fc from 'fast-check'
import { diffFiles, diffFolders, totalsOf } from '../../workshop/diff'
import { selectFiles } from '../../workshop/diff/select-files'
import { formatDiff } from '../../workshop/diff/terminal'
import { listLessons } from '../../workshop/catalogue/lessons'
import { ROOT } from '../../workshop/system/paths'
import { writeFiles } from '../workshop/support/workbook'

const diff = (before, after) =>
  diffFiles(new Map(Object.entries(before)), new Map(Object.entries(after)))

/** Files with nothing in common, so that only their names can pair them. */
const unlike = (paths) => Object.fromEntries(paths.map((path) => [path, `// ${path}\n`]))
const pairs = (before, after) =>
  diff(unlike(before), unlike(after))
    .map((file) => `${file.before?.path ?? '-'} ${file.after?.path ?? '-'}`)
    .sort()

test.describe('pairing', () => {
  for (const [before, after] of [
    ['app/page.tsx', 'pages/index.tsx'],
    ['app/cart/page.tsx', 'pages/cart.tsx'],
    ['app/(shop)/cart/page.tsx', 'app/cart/page.tsx'],
    ['app/todos/page.tsx', 'pages/todos/index.tsx'],
    ['app/todos/[id]/page.tsx', 'pages/todos/[id].tsx'],
    ['app/not-found.tsx', 'pages/404.tsx'],
    ['app/layout.tsx', 'pages/_app.tsx'],
    ['app/api/products/route.ts', 'pages/api/products.ts'],
    ['features/cart/cart-provider.tsx', 'features/cart/cart-slice.ts'],
    ['features/cart/cart-api.ts', 'features/cart/cart-actions.ts'],
    ['features/cart/cart-slice.ts', 'features/cart/cart-store.ts'],
    ['features/cart/cart-provider.tsx', 'features/cart/cart-address.ts'],
    ['store/store.ts', 'store/store.tsx'],
    ['store/store.ts', 'store/query-client.ts'],
    ['app/counter-slice.ts', 'app/actions.ts'],
    ['app/counter-slice.ts', 'features/counter/counter-slice.ts'],
  ]) {
    test(`${before} and ${after} do the same job`, () => {
      expect(pairs([before], [after])).toEqual([`${before} ${after}`])
      expect(pairs([after], [before])).toEqual([`${after} ${before}`])
    })
  }

  test('of two files with the job, the more alike is chosen', () => {
    expect(
      pairs(['features/a/a-provider.tsx', 'features/a/a-reducer.ts'], ['features/a/a-slice.ts']),
    ).toEqual(['features/a/a-provider.tsx -', 'features/a/a-reducer.ts features/a/a-slice.ts'])
    expect(
      pairs(['app/layout.tsx', 'app/providers.tsx'], ['pages/_app.tsx', 'pages/_document.tsx']),
    ).toEqual(['app/layout.tsx pages/_document.tsx', 'app/providers.tsx pages/_app.tsx'])
  })

  test('different jobs stay apart, unless the content shows a rename', () => {
    expect(pairs(['features/a/a-slice.ts'], ['features/a/b-slice.ts'])).toHaveLength(2)
    expect(diff({ 'old.ts': 'one\ntwo\nthree\n' }, { 'new.ts': 'one\ntwo\nfour\n' })).toMatchObject(
      [{ status: 'renamed', added: 1, removed: 1 }],
    )
  })
})

test('line ends, byte-order marks, text, exercises, minimal/ and build output are no difference', () => {
  const [before, after] = ['before', 'after'].map((name) => test.info().outputPath(name))
  writeFiles(before, { 'a.ts': 'é\ntwo\n', 'b.ts': 'é\n' })
  writeFiles(after, {
    'a.ts': '\uFEFFé\r\ntwo',
    'b.ts': Buffer.from('\uFEFFé\r\n', 'utf16le'),
    ...unlike([
      'README.md',
      'lesson.json',
      'exercises/1/a.ts',
      'minimal/app/page.tsx',
      '.next/a.js',
      'next-env.d.ts',
      '.env',
    ]),
  })
  expect(diffFolders(before, after).map(({ path, status }) => [path, status])).toEqual([
    ['a.ts', 'identical'],
    ['b.ts', 'identical'],
  ])
})

test('an edited line stands opposite its old form, with the changed words marked', () => {
  const [file] = diff(
    { 'a.ts': 'const total = useState(start)\n' },
    { 'a.ts': '// Why.\nconst total = useReducer(start)\n' },
  )
  const marked = (line) => line?.marks.map((range) => line.text.slice(...range))
  expect(file.rows.map(({ before, after }) => [marked(before), marked(after)])).toEqual([
    [undefined, []],
    [['useState'], ['useReducer']],
  ])
})

test('any printed diff, applied as a patch, gives the newer file', () => {
  const text = fc
    .array(fc.constantFrom('a b c', 'a b d', '', '}', 'x', '日本 😀', 'same', 'same'), {
      maxLength: 40,
    })
    .map((lines) => lines.map((line) => `${line}\n`).join(''))

  const property = fc.property(text, text, text, (common, one, other) => {
    const [before, after] = [one + common + other, other + common + one + one]
    fc.pre(before !== after)
    const printed = formatDiff(diff({ f: before }, { f: after }), {
      before: 'a',
      after: 'b',
      colour: false,
    })
    expect(applyPatch(before, printed.replace(/\n\n[^\n]*\n$/, '\n'))).toBe(after)
  })
  fc.assert(property, { seed: 1 })
})

test('a path selects the same files however it is typed', () => {
  const files = diff(
    {},
    unlike(['features/cart/cart.tsx', 'features/todos/todos.tsx', 'app/cart/page.tsx']),
  )
  const select = (typed) => selectFiles(files, typed).map(({ path }) => path)

  for (const typed of [
    'features/cart',
    './features/cart/',
    'Features\\Cart',
    'lessons/03-x/features/cart',
    'lessons/03-x/minimal/features/cart',
    'cart.tsx',
  ]) {
    expect(select(typed), typed).toEqual(['features/cart/cart.tsx'])
  }
  expect(select('cart')).toEqual(['features/cart/cart.tsx', 'app/cart/page.tsx'])
  expect(select('car')).toEqual([])
})

test.describe('npm run diff', () => {
  const [a, b] = listLessons()
  const run = (args, env = {}) =>
    spawnSync(process.execPath, ['workshop/run.mjs', 'diff', ...args], {
      cwd: ROOT,
      encoding: 'utf8',
      env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, ...env },
    })

  test('is plain in a pipe, and in colour when asked', () => {
    test.skip(!b, 'needs two lessons')
    const { files, added, removed } = totalsOf(diffFolders(a.dir, b.dir))
    const plain = run([String(a.number), `lessons/${b.folder}/`])
    const coloured = run([a.id, b.id], { FORCE_COLOR: '1' })

    expect(plain.status).toBe(0)
    expect(plain.stdout).toContain(`${files} files changed, +${added} -${removed}`)
    expect(coloured.stdout).toContain('\x1b[32m+')
    expect(coloured.stdout.replace(/\x1b\[\d+m/g, '')).toBe(plain.stdout)
  })

  test('compares one lesson with the lesson that it is based on', () => {
    const lesson = listLessons().find(({ basedOn, follows }) => basedOn !== follows)
    test.skip(!lesson, 'needs a lesson that is not based on the one it follows')
    const { status, stdout } = run([lesson.id, 'cart'])

    expect(status).toBe(0)
    expect(stdout).toContain(`--- lessons/${lesson.basedOn}/features/cart/cart.tsx`)
    expect(stdout).toContain(`+++ lessons/${lesson.folder}/features/cart/cart.tsx`)
    expect(stdout).not.toContain('features/todos')
  })

  test('compares the smallest versions with --minimal', () => {
    test.skip(!b, 'needs two lessons')
    const { status, stdout } = run([a.id, b.id, '--minimal'])

    expect(status).toBe(0)
    expect(stdout).toContain(`--- lessons/${a.folder}/minimal/app/page.tsx`)
    expect(stdout).toContain(`+++ lessons/${b.folder}/minimal/app/page.tsx`)
    expect(stdout).not.toContain('features/')
  })

  test('names what is wrong with its arguments', () => {
    expect(run([a.id])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/Name two lessons|holds only lesson/),
    })
    expect(run([a.id, '98'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(a.folder),
    })
    expect(run([a.id, a.id, 'nope'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Neither lesson has "nope"'),
    })
  })
})
