import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { test as base, expect } from './support/fixtures'
import { BARE_GIT, gitIn, lessonJson, makeWorkbook, writeFiles } from './support/workbook'

const test = base.extend({
  repository: async ({ scratch, command }, use) => {
    const cwd = makeWorkbook(path.join(scratch, 'book'), {
      'README.md': 'The workbook',
      'lessons/01-one/lesson.json': lessonJson({ title: 'One' }),
      'lessons/01-one/same.ts': 'same',
      'lessons/01-one/state.ts': 'one',
      'lessons/02-two/lesson.json': lessonJson({ title: 'Two' }),
      'lessons/02-two/same.ts': 'same',
      'lessons/02-two/state.ts': 'two',
      'lessons/02-two/minimal/next.config.ts': 'smallest',
    })
    const git = gitIn(cwd)
    git('init', '--initial-branch=main')
    git('add', '.')
    git('commit', '-m', 'Start')

    const run = (args, env) => command(args, { cwd, env: { ...BARE_GIT, ...env } }).finished
    const tips = () => git('for-each-ref', 'refs/heads/lesson')
    await use({ cwd, git, run, tips, branches: (env) => run(['branches'], env) })
  },
})

test("each branch is one commit, holding the lesson's change and nothing else", async ({
  repository,
}) => {
  const { git, run, branches } = repository
  expect(await branches()).toMatchObject({ code: 0 })

  expect(git('rev-parse', 'lesson/01-one^', 'lesson/02-two^')).toBe(
    git('rev-parse', 'main', 'lesson/01-one'),
  )
  expect(git('diff', '--name-only', 'lesson/01-one', 'lesson/02-two').split('\n')).toEqual([
    'lessons/current/lesson.json',
    'lessons/current/minimal/next.config.ts',
    'lessons/current/state.ts',
  ])
  expect(git('ls-tree', '--name-only', 'lesson/02-two:lessons')).toBe('current')

  git('switch', 'lesson/02-two')
  expect((await run(['lesson', '1'])).output).toMatch(/The lessons are:\n +02-two +Two\n$/)
  expect(await branches()).toEqual({
    code: 1,
    output: expect.stringContaining("one lesson's branch"),
  })
})

test("a branch's parent is the lesson that it follows, whatever their numbers", async ({
  repository,
}) => {
  const { cwd, git, run, branches } = repository
  writeFiles(cwd, {
    'lessons/03-three/lesson.json': lessonJson({ follows: '02', basedOn: '01' }),
    'lessons/04-four/lesson.json': lessonJson({ follows: '10' }),
    'lessons/10-ten/lesson.json': lessonJson({ follows: '01' }),
  })
  expect(await branches()).toMatchObject({ code: 0 })

  expect(git('rev-parse', 'lesson/03-three^', 'lesson/04-four^', 'lesson/10-ten^')).toBe(
    git('rev-parse', 'lesson/02-two', 'lesson/10-ten', 'lesson/01-one'),
  )

  git('add', '.')
  git('commit', '-m', 'Add lessons')
  git('switch', 'lesson/03-three')
  expect(await run(['diff', '03'])).toEqual({
    code: 1,
    output: expect.stringContaining('holds only lesson 03'),
  })
})

/** Runs each git command that `output` advises, with no identity. Gives `lessons/` after each switch. */
function followAdvice(cwd, output) {
  return output.match(/(?<=(?:^  |with: )git ).*/gm).flatMap((line) => {
    const env = { ...process.env, ...BARE_GIT }
    execFileSync('git', line.split(' '), { cwd, env, stdio: 'pipe' })
    return line.startsWith('switch') ? [fs.readdirSync(path.join(cwd, 'lessons'))] : []
  })
}

test('the printed commands work in a download that has no repository', async ({ repository }) => {
  const { cwd, branches } = repository
  fs.rmSync(path.join(cwd, '.git'), { recursive: true })
  followAdvice(cwd, (await branches()).output)

  const { output } = await branches()
  expect(output).toContain('had no commit')
  expect(followAdvice(cwd, output)).toEqual([['current'], ['01-one', '02-two']])
})

test('the printed commands work with uncommitted changes, and keep them', async ({
  repository,
}) => {
  const { cwd, git, branches } = repository
  writeFiles(cwd, { 'lessons/01-one/state.ts': 'edited', 'docs/new.md': 'New' })
  const status = git('status', '--porcelain')

  const { output } = await branches()
  expect(followAdvice(cwd, output)).toEqual([['current'], ['01-one', '02-two']])
  expect(git('status', '--porcelain')).toBe(status)
})

test('a second run gives the same commits, even from nothing', async ({ repository }) => {
  const { git, tips, branches } = repository
  await branches()
  const first = tips()
  git('branch', '-D', 'lesson/02-two')

  const { output } = await branches({ TZ: 'Asia/Tokyo', GIT_COMMITTER_DATE: '2001-02-03T04:05:06' })
  expect(output).toMatch(/unchanged +lesson\/01-one\n +created +lesson\/02-two/)
  expect(tips()).toBe(first)
})

test('branches follow the folders, and the working tree and index are left alone', async ({
  repository,
}) => {
  const { cwd, git, tips, branches } = repository
  await branches()
  fs.renameSync(path.join(cwd, 'lessons/02-two'), path.join(cwd, 'lessons/10-ten'))
  writeFiles(cwd, {
    'lessons/01-one/state.ts': 'edited',
    'README.md': 'Staged',
    'notes.txt': 'Private',
  })
  git('add', 'README.md')
  const status = git('status', '--porcelain=v2', '--branch')

  await branches()

  expect(git('status', '--porcelain=v2', '--branch')).toBe(status)
  expect(git('show', 'lesson/01-one:lessons/current/state.ts')).toBe('edited')
  expect(tips().match(/lesson\/.*/g)).toEqual(['lesson/01-one', 'lesson/10-ten'])
  expect(git('ls-tree', '--name-only', 'lesson/10-ten')).not.toContain('notes.txt')
})

for (const [kind, options] of Object.entries({
  'a new': ['-m', 'Mine'],
  'an amended': ['--amend', '--no-edit'],
})) {
  test(`no branch moves while one holds ${kind} commit of someone's own`, async ({
    repository,
  }) => {
    const { cwd, git, tips, branches } = repository
    await branches()
    git('switch', 'lesson/02-two')
    writeFiles(cwd, { 'lessons/current/state.ts': 'mine' })
    git('commit', '--all', ...options)
    git('switch', 'main')
    writeFiles(cwd, { 'lessons/01-one/state.ts': 'edited' })
    const before = tips()

    expect(await branches()).toEqual({
      code: 1,
      output: expect.stringContaining('lesson/02-two holds commits of your own'),
    })
    expect(tips()).toBe(before)
  })
}

test('a branch that is checked out elsewhere is not moved under it', async ({
  repository,
  scratch,
}) => {
  const { cwd, git, branches } = repository
  await branches()
  git('worktree', 'add', path.join(scratch, 'other'), 'lesson/01-one')
  writeFiles(cwd, { 'lessons/01-one/state.ts': 'edited' })

  expect(await branches()).toEqual({
    code: 1,
    output: expect.stringContaining('lesson/01-one is checked out'),
  })
})

test("a branch's Storybook keeps the views and names no other lesson", async ({ repository }) => {
  const { cwd, git, branches } = repository
  fs.cpSync(path.join(__dirname, '../../stories'), path.join(cwd, 'stories'), { recursive: true })
  await branches()

  const show = (file) => git('show', `lesson/01-one:stories/${file}`)
  const files = git('ls-tree', '-r', '--name-only', 'lesson/01-one:stories').split('\n')
  expect(files).toContain('views/counter/counter-view.stories.tsx')
  expect(files.filter((file) => /\.\.\/lessons\//.test(show(file)))).toEqual([])
  expect(show('.storybook/preview.tsx')).toContain('export default preview')
})
