import { expect, test } from '@playwright/test'
import { listLessons } from '../../workshop/catalogue/lessons'
import { editProblems } from './support/edits'
import { excerptProblems } from './support/excerpts'
import { lessonTextProblems } from './support/lesson-text'
import { linkProblems } from './support/links'
import { readProject } from './support/project'
import { sceneProblems } from './support/scenes'

const project = readProject()
const lessonTexts = listLessons().map(({ folder }) => `lessons/${folder}/README.md`)

const problemsIn = (documents, check) => documents.flatMap((document) => check(project, document))

test('the documents that are checked are the project’s own', () => {
  expect(project.documents).toEqual(expect.arrayContaining(['WORKSHOP.md', 'docs/commands.md']))
  expect(project.documents.join()).not.toContain('node_modules')
})

test('every relative link leads to a file, and to a heading that it has', () => {
  expect(problemsIn(project.documents, linkProblems)).toEqual([])
})

test('every excerpt is still in the file that it names', () => {
  expect(problemsIn(project.documents, excerptProblems)).toEqual([])
})

test('every edit that a text asks for still fits its file', () => {
  expect(problemsIn(project.documents, editProblems)).toEqual([])
})

test('every link that sets a scene names a lesson and settings that the site has', () => {
  expect(problemsIn(project.documents, sceneProblems)).toEqual([])
})

test('every lesson’s text has its sections, diagram, smallest version and exercises', () => {
  expect(problemsIn(lessonTexts, lessonTextProblems)).toEqual([])
})
