import { randomBytes } from 'node:crypto'
import { appendFileSync } from 'node:fs'
import path from 'node:path'
import { listLessons } from '../../workshop/catalogue/lessons'
import { expect, test } from '../../workshop/contract/fixtures'
import { FAILED_REQUEST } from '../../workshop/contract/network'
import { copyLesson, removeCopy } from '../copy-lesson'

const lessonWith = (trait) => listLessons().find(({ traits }) => traits.includes(trait))

test.describe.configure({ mode: 'parallel' })

// The tests start their own servers, so the lesson of the configuration need not be built.
test.use({ baseURL: 'http://localhost' })

// Next.js also reuses a key by itself, for 14 days, wherever `.next/cache` is kept.
test.beforeAll(() => {
  process.env.NEXT_SERVER_ACTIONS_ENCRYPTION_KEY = randomBytes(32).toString('base64')
})

const copies = []

test.afterAll(() => {
  delete process.env.NEXT_SERVER_ACTIONS_ENCRYPTION_KEY
  copies.forEach(removeCopy)
})

/** Leaves a todo stored and text typed in the tab, then serves a changed build on the same port. */
async function typeThroughRelease(lesson, app, startInstance) {
  const dir = copyLesson(lesson)
  copies.push(dir)

  const before = await startInstance({ dir })
  await app.open(`${before.url}/todos`)
  await app.todos.add('Plan')
  await app.saved()
  await app.todos.entry.fill('Precious words')
  await before.stop()
  appendFileSync(path.join(dir, 'server', 'write.ts'), '// The next release.\n')
  return startInstance({ dir, port: before.port })
}

test('a write to a release with the same encryption key is stored, and leaves typed text', async ({
  app,
  page,
  startInstance,
  browserConsole,
}) => {
  browserConsole.allow(FAILED_REQUEST)
  page.on('dialog', (dialog) => dialog.accept())
  await typeThroughRelease(lessonWith('serverActions'), app, startInstance)

  await app.todos.toggle('Plan').check()
  await expect(app.message).toContainText('This page is out of date')
  await expect(app.todos.entry).toHaveValue('Precious words')

  await page.getByRole('button', { name: 'Reload' }).click()
  await expect(app.todos.entry).toHaveValue('')
  await expect(app.todos.toggle('Plan')).toBeChecked()
})

test('a release with the same encryption key leaves typed text in live tabs', async ({
  app,
  context,
  newVisitor,
  startInstance,
  browserConsole,
}) => {
  browserConsole.allow(FAILED_REQUEST)
  const { url } = await typeThroughRelease(lessonWith('eventStream'), app, startInstance)

  const phone = await newVisitor({ storageState: await context.storageState() })
  await phone.open(`${url}/todos`)
  await phone.todos.add('Pack')
  await expect(app.message).toContainText('The app was updated')
  await expect(app.todos.entry).toHaveValue('Precious words')

  // The new release knows the old tab's action, and answers it with a page that the tab cannot use.
  await app.todos.toggle('Plan').check()
  await expect(phone.todos.toggle('Plan')).toBeChecked()
  await expect(app.message).toContainText('This page is out of date')
  await expect(app.todos.entry).toHaveValue('Precious words')
})
