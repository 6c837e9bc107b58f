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
  expect(read(lessonJson({ capabilities: {} }))).toThrow('"capabilities.catalogueInHtml" must be')
})
