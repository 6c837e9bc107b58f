import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@playwright/test'
import { exercisesOf, findExercise, listExercises } from '../../workshop/exercises/exercises'
import { judge } from '../../workshop/exercises/proof/behaviour'
import { filesWith } from '../../workshop/exercises/cited-tests'
import { groupByServer } from '../../workshop/exercises/proof/order'
import { findStaleFiles } from '../../workshop/exercises/proof/staleness'
import { readTexts } from '../../workshop/exercises/texts'
import { codeOf, sourcesIn, variantsOf } from '../../workshop/exercises/variants'
import { listLessons } from '../../workshop/catalogue/lessons'

const exercises = listExercises()
const read = (...segments) => fs.readFileSync(path.join(...segments), 'utf8')

test('a lesson with exercises has one to build, then some to fix, then any that go further', () => {
  expect(exercises.length).toBeGreaterThanOrEqual(27)
  for (const lesson of listLessons().filter((lesson) => exercisesOf(lesson).length > 0)) {
    const kinds = exercisesOf(lesson).map(({ kind }) => kind)
    expect(kinds.join(' '), lesson.folder).toMatch(/^build( fix)+( further)*$/)
  }
})

test('every exercise has a short task, three hints, an explanation and a file to open', () => {
  for (const exercise of exercises) {
    const { task, hints, explanation } = readTexts(exercise)
    expect(task.split(/\s+/).length, exercise.id).toBeGreaterThan(110)
    expect(task.split(/\s+/).length, exercise.id).toBeLessThan(200)
    expect(hints.length, exercise.id).toBeGreaterThanOrEqual(3)
    expect(explanation, exercise.id).not.toBe('')
    expect([...codeOf(exercise, 'start').keys()], exercise.id).toContain(exercise.open)
    expect([...codeOf(exercise, 'solution').values()].join(), exercise.id).not.toMatch(/\/\/ TODO/)
  }
})

test('every exercise to build has a shortcut, and the proof tries every shortcut', () => {
  for (const exercise of exercises) {
    const hasFiles = sourcesIn(path.join(exercise.dir, 'shortcut')).size > 0
    if (exercise.kind === 'build') expect(hasFiles, exercise.id).toBe(true)
    expect(variantsOf(exercise).includes('shortcut'), exercise.id).toBe(hasFiles)
    // The same reason would not show that the shortcut gets further than the start.
    expect(exercise.shortcutFailsWith, exercise.id).not.toBe(exercise.failsWith)
  }
})

test('no task or hint needs an extension or the browser’s own tools', () => {
  const tools = /DevTools|developer tools|extension|(network|Application) (panel|tab)|page.s source/
  for (const exercise of exercises) {
    const { task, hints } = readTexts(exercise)
    expect([task, ...hints].join('\n'), exercise.id).not.toMatch(tools)
  }
})

test('an overlay holds only files that differ, made from the lesson as it is now', () => {
  expect(exercises.flatMap(findStaleFiles)).toEqual([])

  for (const { id, dir, lesson } of exercises) {
    const own = sourcesIn(lesson.dir)
    for (const [file, source] of sourcesIn(path.join(dir, 'start'))) {
      if (own.has(file)) expect(read(source), `${id} ${file}`).not.toBe(read(own.get(file)))
    }
  }
})

test('a change to a lesson’s file under an overlay is noticed', () => {
  const exercise = findExercise('01-1')
  const dir = test.info().outputPath('lesson')
  fs.cpSync(path.join(exercise.lesson.dir, 'features'), path.join(dir, 'features'), {
    recursive: true,
  })
  const onCopy = { ...exercise, lesson: { ...exercise.lesson, dir } }
  const before = findStaleFiles(onCopy)

  fs.writeFileSync(path.join(dir, exercise.open), read(dir, exercise.open).replaceAll('\n', '\r\n'))
  expect(findStaleFiles(onCopy)).toEqual(before)
  fs.appendFileSync(path.join(dir, exercise.open), '// A change.\n')
  expect(findStaleFiles(onCopy)).toEqual([
    expect.stringContaining('todos-provider.tsx has changed'),
  ])
})

test('every test that an exercise takes from the suite is there', () => {
  for (const { id, suite } of exercises) {
    for (const cited of suite) expect(filesWith(cited), `${id}: ${cited.id}`).toHaveLength(1)
  }
})

test('an id is found however it is typed, and an unknown one gets a list', () => {
  const typed = [
    '03-1',
    ' 3-1 ',
    '3.1',
    '03–1',
    '０３－１',
    'playground/03-1/',
    'playground\\03-1',
    '1-Slice-The-Counter',
  ]
  expect(typed.map((id) => findExercise(id).id)).toEqual(typed.map(() => '03-1'))
  expect(() => findExercise('03-9')).toThrow(/no exercise "03-9".*\n {2}03-1 /)
  expect(() => findExercise('../..')).toThrow('There is no exercise')
})

test('the proof takes only the intended failure as handed out, and only a pass when solved', () => {
  const exercise = findExercise('01-1')
  const failing = (expected) => ({ failure: { expected, happened: 'Something else.' } })
  const outcomes = [{}, failing(exercise.failsWith), failing('It should compile')]
  const holds = (variant) => outcomes.map((outcome) => !judge(exercise, variant, outcome).fault)

  expect(holds('start')).toEqual([false, true, false])
  expect(holds('solution')).toEqual([true, false, false])
})

test('the proof’s order has every variant of every exercise once', () => {
  const ordered = groupByServer(exercises)
    .flat()
    .map(({ exercise, variant }) => `${exercise.id} ${variant}`)
  const all = exercises.flatMap((one) => variantsOf(one).map((variant) => `${one.id} ${variant}`))
  expect(ordered.toSorted()).toEqual(all.toSorted())
})
