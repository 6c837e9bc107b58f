import { findLesson, isLessonBranch, listLessons } from '../../workshop/catalogue/lessons'
import { expect, test } from './support/fixtures'
import { lessonJson, writeFiles } from './support/workbook'

function lessonsOf(root, files) {
  writeFiles(`${root}/lessons`, files)
  return listLessons(root)
}

const THREE = {
  '10-anything/lesson.json': `\uFEFF${lessonJson()}`,
  '03-redux-toolkit/lesson.json': lessonJson(),
  '01-use-state/lesson.json': lessonJson(),
  '02-left-by-git/.next/cache': '',
}

test('lessons are found by listing the folder', ({ scratch }) => {
  expect(lessonsOf(scratch, THREE).map(({ id }) => id)).toEqual(['01', '03', '10'])
})

test('a lesson may be typed in any of its forms', ({ scratch }) => {
  const lessons = lessonsOf(scratch, THREE)
  const forms = [
    '3',
    ' 03 ',
    '03-Redux-Toolkit',
    'redux-toolkit',
    'lessons/03-redux-toolkit/',
    '.\\lessons\\03-redux-toolkit\\',
  ]
  for (const typed of forms) expect(findLesson(typed, lessons).folder).toBe('03-redux-toolkit')
})

test('an unknown lesson gets the list', ({ scratch }) => {
  const lessons = lessonsOf(scratch, THREE)
  for (const typed of ['4', '', '03-redux']) {
    expect(() => findLesson(typed, lessons)).toThrow(/no lesson.*01-use-state.*10-anything/s)
  }
})

test('a number that two folders share is not guessed at', ({ scratch }) => {
  const lessons = lessonsOf(scratch, { ...THREE, '03-copy/lesson.json': lessonJson() })
  expect(() => findLesson('3', lessons)).toThrow('fits more than one')
  expect(findLesson('03-copy', lessons).folder).toBe('03-copy')
})

test('on its branch a lesson answers to its usual names', ({ scratch }) => {
  const lessons = lessonsOf(scratch, {
    'current/lesson.json': lessonJson({ name: '03-redux-toolkit' }),
  })
  expect(isLessonBranch(lessons)).toBe(true)
  for (const typed of ['03', '03-redux-toolkit', 'lessons/current']) {
    expect(findLesson(typed, lessons)).toMatchObject({ folder: 'current', id: '03' })
  }
})

test('a faulty lesson.json is named with its fault', ({ scratch }) => {
  const read = (text) => () => lessonsOf(scratch, { '01-one/lesson.json': text })
  expect(read('{')).toThrow(/01-one.lesson\.json: this is not JSON/)
  expect(read(lessonJson({ router: 'both' }))).toThrow('"router" must be')
  expect(read('[]')).toThrow('this file must be an object')
  expect(read(lessonJson({ title: undefined }))).toThrow('"title" must be text')
  expect(read(lessonJson({ try: [1] }))).toThrow('each item of "try" must be text')
  expect(read(lessonJson({ javascriptBudget: '1.2' }))).toThrow('"javascriptBudget" must be')
  for (const follows of [true, undefined]) {
    expect(read(lessonJson({ follows }))).toThrow(/"follows" must name a lesson.*or be null/)
  }
  expect(read(lessonJson({ capabilities: { stateInHtml: 'yes' } }))).toThrow(
    '"capabilities.stateInHtml" must be true or false',
  )
})

test('a misspelt key, capability or trait is refused by name', ({ scratch }) => {
  const read = (fields) => () => lessonsOf(scratch, { '01-one/lesson.json': lessonJson(fields) })
  expect(read({ traits: ['restAPI'] })).toThrow('trait "restAPI". Did you mean "restApi"?')
  expect(read({ traits: ['magic'] })).toThrow('trait "magic". Choose from: productPages,')
  expect(read({ folows: '01' })).toThrow('key "folows". Did you mean "follows"?')
  expect(read({ trait: [], basedon: '01' })).toThrow(/"trait".*"traits".*"basedon".*"basedOn"/)
  expect(read({ capabilities: { stateInHTML: true } })).toThrow(
    'capability "stateInHTML". Did you mean "stateInHtml"?',
  )
  expect(read({ colour: 'red' })).toThrow('unknown key "colour"')
})

test('a capability that is not mentioned is a no', ({ scratch }) => {
  const [some, none] = lessonsOf(scratch, {
    '01-some/lesson.json': lessonJson({ capabilities: { survivesReload: true } }),
    '02-none/lesson.json': lessonJson({ capabilities: undefined }),
  })
  expect(some.capabilities).toMatchObject({ survivesReload: true, stateInHtml: false })
  expect(none.capabilities).toEqual({ ...some.capabilities, survivesReload: false })
})

function linksOf(root, lessons) {
  const files = Object.entries(lessons).map(([folder, fields]) => [
    `${folder}/lesson.json`,
    lessonJson(fields),
  ])
  return lessonsOf(root, Object.fromEntries(files)).map(({ follows, basedOn }) => [
    follows,
    basedOn,
  ])
}

test('a link may name a lesson in any form, and "basedOn" defaults to "follows"', ({ scratch }) => {
  expect(
    linksOf(scratch, {
      '01-a': { follows: null },
      '02-b': { follows: 1 },
      '03-c': { follows: ' 02-B ', basedOn: '01' },
      '20-copy-of-a': { follows: null },
    }),
  ).toEqual([
    [undefined, undefined],
    ['01-a', '01-a'],
    ['02-b', '01-a'],
    ['01-a', '01-a'],
  ])
})

test('a link to no lesson, to two lessons or in a cycle is refused by name', ({ scratch }) => {
  const read =
    (b, c = { follows: '02' }) =>
    () =>
      linksOf(scratch, {
        '01-a': { follows: null },
        '02-b': b,
        '03-c': c,
        '03-d': { follows: '01' },
      })
  expect(read({ follows: '77' })).toThrow(/02-b.lesson.json: "follows".*no lesson "77".*01-a/s)
  expect(read({ follows: '01', basedOn: '01-x' })).toThrow(/"basedOn".*no lesson "01-x"/)
  expect(read({ follows: '03' })).toThrow('"03" fits more than one lesson')
  expect(read({ follows: '02' })).toThrow('"follows" makes a cycle: 02-b → 02-b.')
  expect(read({ follows: '03-c' })).toThrow('"follows" makes a cycle: 02-b → 03-c → 02-b.')
  expect(read({ follows: '01', basedOn: '03-c' })).toThrow('"basedOn" makes a cycle')
})

test('on its branch a lesson, and a copy of it, may name lessons that are absent', ({
  scratch,
}) => {
  const fields = { name: '07-g', follows: '06-f', basedOn: '03-c' }
  expect(linksOf(scratch, { current: fields, '20-copy': fields })).toEqual([
    [undefined, undefined],
    [undefined, undefined],
  ])
})
