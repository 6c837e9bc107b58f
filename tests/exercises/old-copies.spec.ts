import fs from 'node:fs'
import path from 'node:path'
import { expect } from '@playwright/test'
import { isBuildOutput } from '../../workshop/catalogue/app-files'
import { expectAccessible } from '../../workshop/contract/axe'
import { findExercise } from '../../workshop/exercises/exercises'
import { ROOT } from '../../workshop/system/paths'
// As `npm run exercise` of an earlier release made it. It no longer builds. Never edit it.
import sample from '../fixtures/exercise-copy.json'
import { writeFiles } from '../workshop/support/workbook'
import { greeting, OWN_FILE, test } from './support/sample'

const CHANGED = 'The lesson has changed'

/** Every file of a copy, hidden ones too. */
function filesIn(dir) {
  const files = fs
    .readdirSync(dir)
    .filter((name) => !isBuildOutput(name))
    .flatMap((name) => {
      const file = path.join(dir, name)
      if (fs.statSync(file).isFile()) return [[name, fs.readFileSync(file, 'utf8')]]
      return Object.entries(filesIn(file)).map(([inner, text]) => [`${name}/${inner}`, text])
    })
  return Object.fromEntries(files)
}

/** Replaces the tiny lesson with a real one, and all that it imports. */
function addRealLesson(workbook, lesson) {
  fs.rmSync(path.join(workbook.root, 'lessons'), { recursive: true })
  const filter = (file) => !isBuildOutput(path.basename(file))
  fs.cpSync(lesson.dir, path.join(workbook.root, 'lessons/current'), { recursive: true, filter })
  fs.cpSync(path.join(ROOT, 'shared'), path.join(workbook.root, 'shared'), { recursive: true })
  const fields = JSON.parse(workbook.read('lessons/current/lesson.json'))
  workbook.write({
    'lessons/current/lesson.json': JSON.stringify({ ...fields, name: lesson.folder }),
    // Turbopack follows the link to node_modules only inside its root.
    'shared/next-config.ts': workbook
      .read('shared/next-config.ts')
      .replace("path.resolve(folder, '..', '..')", JSON.stringify(ROOT)),
  })
}

test('a copy that an update broke is left alone, and reset when its learner asks', async ({
  workbook,
  page,
}) => {
  const { id } = sample
  const { lesson, open } = findExercise(id)
  addRealLesson(workbook, lesson)
  const own = { ...sample.files, 'notes.md': 'My notes', '.env': 'MINE=1' }
  const copy = path.join(workbook.root, 'playground', id)
  writeFiles(copy, own)
  const passedAt = '2027-01-04T09:30:00.000Z'
  const progress = path.join(workbook.home, 'progress.json')
  fs.writeFileSync(progress, JSON.stringify({ version: 1, exercises: { [id]: { passedAt } } }))

  await workbook.start('start').prints(/The database is ready/)
  await page.goto(`http://localhost:${workbook.port}/exercises/${id}`)
  const notice = page.locator('.copy-notice')
  await expect(notice).toContainText(CHANGED)
  await expectAccessible(page)
  await page.getByRole('button', { name: 'Check', exact: true }).click()
  await expect(page.locator('[data-summary]')).toContainText(CHANGED)

  const offer = new RegExp(`no type error[^]*${CHANGED}[^]*npm run exercise -- ${id} --reset`)
  expect(await workbook.run('check', id)).toEqual({ code: 1, output: expect.stringMatching(offer) })
  expect((await workbook.run('exercise', id)).output).toContain(CHANGED)
  expect(filesIn(copy)).toEqual(own)

  await notice.getByRole('button', { name: 'Reset my copy' }).click()
  await expect(notice).toContainText('has been reset')
  const backup = await notice.locator('code').textContent()
  expect(filesIn(path.join(workbook.root, backup))).toEqual(own)

  fs.appendFileSync(path.join(copy, open), "export const typo: number = 'one'\n")
  const { output } = await workbook.run('check', id)
  // The typo is its only error.
  expect(output).toMatch(/Happened .*Type 'string' is not assignable to type 'number'\.\n\n/)
  expect(output).not.toContain(CHANGED)
  await page.goto(`http://localhost:${workbook.port}/exercises/${id}`)
  await expect(notice).toHaveCount(0)
  expect(JSON.parse(workbook.read(progress)).exercises[id]).toMatchObject({ passedAt })
})

test('an old copy that builds passes, and only an update is blamed for breaking it', async ({
  workbook,
}) => {
  const lesson = filesIn(path.join(workbook.root, 'lessons/current'))
  const fromShared = "export { greeting } from '../../shared/greeting'\n"
  workbook.write({
    'shared/greeting.js': greeting('Hello'),
    [OWN_FILE]: fromShared,
    'playground/03-1/next.config.js': lesson['next.config.js'],
    'playground/03-1/pages/index.js': lesson['pages/index.js'],
    // The format of version 1.0.
    'playground/03-1/lesson.json': '{ "title": "Sample", "router": "pages", "author": "Me" }',
  })
  const watching = workbook.start('check', '03-1', '--watch')
  await watching.prints(/03-1 passes/)

  workbook.write({ [OWN_FILE]: fromShared.replace('shared', 'shard') })
  await watching.prints(/should compile[^]*shard[^]*does not pass yet/)
  expect(watching.output()).not.toContain(CHANGED)

  fs.rmSync(path.join(workbook.root, 'shared/greeting.js'))
  workbook.write({ [OWN_FILE]: fromShared })
  await watching.prints(new RegExp(`shared/greeting[^]*${CHANGED}[^]*03-1 --reset`))
})
