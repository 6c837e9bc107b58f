import { expect, test } from '@playwright/test'
import { applyEdit, editProblems } from './support/edits'
import { excerptProblems } from './support/excerpts'
import { lessonTextProblems, SECTIONS } from './support/lesson-text'
import { linkProblems } from './support/links'
import { makeProject } from './support/project'
import { sceneProblems } from './support/scenes'

const README = 'lessons/current/README.md'
const FILES = {
  'docs/a page.md': '# Page\n\n## Run `it`, [now](#page)\n\n## Again\n\n## Again\n',
  'lessons/current/sum.ts': 'function sum() {\n  const a = 1\n\n  const b = 2\n  return a + b\n}\n',
}

/** What a checker says of a lesson's README that holds `text`. */
function check(checker, text, { moreFiles, ...options } = {}) {
  const files = { ...FILES, ...moreFiles, [README]: text }
  const project = makeProject(Object.keys(files), (name) => files[name], options)
  return checker(project, README)
}

const fence = (info, ...lines) => ['```' + info, ...lines, '```', ''].join('\n')
const excerpt = (...lines) => fence('tsx title="sum.ts"', ...lines)
const DIAGRAM = fence('mermaid', 'flowchart TD', '  a --> b')
const sections = (names, bodies = {}) =>
  names.map((name) => `## ${name}\n\n${{ 'The idea': DIAGRAM, ...bodies }[name] ?? ''}\n`).join('')
const oneProblem = (words) => [expect.stringContaining(words)]

test('sound links pass', () => {
  const text = `# Top
[file](sum.ts) [line](sum.ts#L2-L6) [folder](../../docs/) [own](#top) [web](https://example.com/x)
[heading](../../docs/a%20page.md#run-it-now) [repeat](</docs/a page.md#again-1>) \`[code](gone.md)\``
  expect(check(linkProblems, text)).toEqual([])
})

for (const [fault, text, words] of [
  ['a missing file', '[x](gone.ts)', 'there is no lessons/current/gone.ts'],
  ['other letter case', '[x](Sum.ts)', 'there is no'],
  ['a missing picture', '![x](gone.png)', 'there is no'],
  ['a missing file, from HTML', '<img src="gone.png">', 'there is no'],
  ['a missing file, by reference', '[x][y]\n\n[y]: gone.md', 'there is no'],
  ['a missing file, from a table', '| a |\n| - |\n| [x](gone.md) |', 'there is no'],
  ['a missing heading', '[x](../../docs/a%20page.md#again-2)', 'has no #again-2'],
  ['a missing heading of its own', '[x](#top)', 'has no #top'],
  ['a line past the end', '[x](sum.ts#L7)', 'has no #L7'],
]) {
  test(`a link fails on ${fault}`, () => {
    expect(check(linkProblems, text)).toEqual(oneProblem(words))
  })
}

test('an excerpt may lose its indentation, skip lines, and be named from the root', () => {
  const text = [
    excerpt('const a = 1', '', 'const b = 2'),
    excerpt('function sum() {', '  // …', '  return a + b', '}'),
    fence('ts title="lessons/current/sum.ts"', 'return a + b'),
  ]
  expect(check(excerptProblems, text.join(''))).toEqual([])
})

for (const [fault, text, words] of [
  ['a changed line', excerpt('const b = 2', 'return a - b'), 'the line: return a - b'],
  ['part of a line', excerpt('return a'), 'the line: return a'],
  ['an unmarked gap', excerpt('const a = 1', 'const b = 2'), 'other lines between'],
  ['another order', excerpt('const b = 2', '// …', 'const a = 1'), 'another order'],
  ['uneven indentation', excerpt('return a + b', '}'), 'indentation'],
  ['a missing file', fence('tsx title="gone.ts"', 'const a = 1'), 'no such file'],
]) {
  test(`an excerpt fails on ${fault}`, () => {
    expect(check(excerptProblems, text)).toEqual(oneProblem(words))
  })
}

test('a lesson’s branch excuses the other lessons, and nothing else', () => {
  const onBranch = { onLessonBranch: true }
  const link = '[next](../02-next/README.md#pitfalls)'
  const quote = fence('tsx title="../02-next/sum.ts"', 'const a = 1')

  expect(check(linkProblems, link)).toHaveLength(1)
  expect(check(linkProblems, link, onBranch)).toEqual([])
  expect(check(excerptProblems, quote)).toHaveLength(1)
  expect(check(excerptProblems, quote, onBranch)).toEqual([])
  expect(check(linkProblems, '[x](gone.ts) [y](../../gone.md)', onBranch)).toHaveLength(2)
})

test('a lesson’s text with every section passes', () => {
  expect(check(lessonTextProblems, sections(SECTIONS) + fence('text', '─'.repeat(64)))).toEqual([])
})

for (const [fault, text, words] of [
  ['a missing section', sections(SECTIONS.slice(0, -1)), 'lacks the section "## Exercises"'],
  ['sections out of order', sections(SECTIONS.toReversed()), 'in this order'],
  ['no diagram', sections(SECTIONS, { 'The idea': '', Pitfalls: DIAGRAM }), 'needs a mermaid'],
  ['code from no file', sections(SECTIONS) + fence('tsx', 'const a = 1'), 'no title'],
  ['a wide diagram', sections(SECTIONS) + fence('text', '─'.repeat(65)), 'wider than 64'],
]) {
  test(`a lesson’s text fails on ${fault}`, () => {
    expect(check(lessonTextProblems, text)).toEqual(oneProblem(words))
  })
}

test('a lesson’s text fails until it links each of its exercises', () => {
  const moreFiles = { 'lessons/current/exercises/1-add/README.md': '# Add' }
  const unlinked = sections(SECTIONS)
  const linked = `${unlinked}[Add](exercises/1-add/README.md)`

  expect(check(lessonTextProblems, unlinked, { moreFiles })).toEqual(oneProblem('exercises/1-add'))
  expect(check(lessonTextProblems, linked, { moreFiles })).toEqual([])
})

test('a lesson’s text must quote its smallest version whole, if it has one', () => {
  const moreFiles = {
    'lessons/current/minimal/app/page.tsx': 'const a = 1\nconst b = 2\n',
    'lessons/current/minimal/next.config.ts': 'export default {}\n',
  }
  const quoting = (...lines) =>
    sections(SECTIONS, {
      'The smallest version': fence('tsx title="minimal/app/page.tsx"', ...lines),
    })
  const without = sections(SECTIONS.filter((name) => !['Break it', 'Pitfalls'].includes(name)))

  expect(check(lessonTextProblems, quoting('const a = 1', 'const b = 2'), { moreFiles })).toEqual(
    [],
  )
  expect(check(lessonTextProblems, quoting('const a = 1'), { moreFiles })).toEqual(
    oneProblem('does not quote minimal/app/page.tsx whole'),
  )
  expect(check(lessonTextProblems, without)).toEqual([])
  expect(check(lessonTextProblems, without, { moreFiles }).join()).toContain('"## Break it"')
})

test('an edit keeps, removes and adds whole lines, or makes a file', () => {
  const lines = ['+// Sum', ' function sum() {', ' // …', '-  return a + b', '+  return a - b']

  expect(applyEdit(FILES['lessons/current/sum.ts'], lines)).toBe(
    '// Sum\nfunction sum() {\n  const a = 1\n\n  const b = 2\n  return a - b\n}\n',
  )
  expect(applyEdit(undefined, ['+const a = 1'])).toBe('const a = 1\n')
  expect(check(editProblems, fence('diff edits="sum.ts"', ...lines))).toEqual([])
})

for (const [fault, text] of [
  ['a changed line', fence('diff edits="sum.ts"', '-  return a - b')],
  ['part of a line', fence('diff edits="sum.ts"', '-return a')],
  ['no line to find', fence('diff edits="sum.ts"', '+const c = 3')],
  ['a missing file', fence('diff edits="gone.ts"', '-  return a + b')],
]) {
  test(`an edit fails on ${fault}`, () => {
    expect(check(editProblems, text)).toEqual(oneProblem('does not fit'))
  })
}

test('a scene names a lesson that exists, and known settings', () => {
  const moreFiles = { 'lessons/05-five/lesson.json': '{}', 'lessons/05-five/minimal/a.ts': '' }
  const scene = (address, options = { moreFiles }) =>
    check(sceneProblems, `[x](http://localhost:3000/${address})`, options)

  expect(scene('lessons/05?app=minimal&path=/&inspect=on&second=tab')).toEqual([])
  expect(scene('lessons/06')).toEqual(oneProblem('there is no lesson 06'))
  expect(scene('compare?a=05&b=06')).toEqual(oneProblem('there is no lesson 06'))
  expect(scene('lessons/06', { onLessonBranch: true })).toEqual([])
  expect(scene('lessons/05?inspector=on')).toEqual(oneProblem('does not know inspector=on'))
  expect(scene('lessons/05?second=window')).toEqual(oneProblem('does not know second=window'))
})
