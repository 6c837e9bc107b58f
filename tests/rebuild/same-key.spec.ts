import { randomBytes } from 'node:crypto'
import { appendFileSync, cpSync, rmSync } from 'node:fs'
import path from 'node:path'
import { listFilesToCopy } from '../../workshop/catalogue/app-files'
import { listLessons } from '../../workshop/catalogue/lessons'
import { expect, test } from '../../workshop/contract/fixtures'
import { FAILED_REQUEST } from '../../workshop/contract/network'
import { ROOT } from '../../workshop/system/paths'

const lesson = listLessons().find(({ traits }) => traits.includes('eventStream'))
const dir = path.join(ROOT, 'test-results', lesson.folder)

// The test starts its own servers, so the lesson of the configuration need not be built.
test.use({ baseURL: 'http://localhost' })

test.beforeAll(() => {
  rmSync(dir, { recursive: true, force: true })
  for (const file of listFilesToCopy(lesson.dir)) {
    cpSync(path.join(lesson.dir, file), path.join(dir, file))
  }
  process.env.NEXT_SERVER_ACTIONS_ENCRYPTION_KEY = randomBytes(32).toString('base64')
})

test.afterAll(() => {
  delete process.env.NEXT_SERVER_ACTIONS_ENCRYPTION_KEY
  rmSync(dir, { recursive: true, force: true, maxRetries: 3 })
})

test('a release with the same encryption key leaves typed text in live tabs', async ({
  app,
  context,
  newVisitor,
  startInstance,
  browserConsole,
}) => {
  browserConsole.allow(FAILED_REQUEST)
  const before = await startInstance({ dir })
  await app.open(`${before.url}/todos`)
  await app.todos.add('Plan')
  await app.saved()
  await app.todos.entry.fill('Precious words')
  await before.stop()
  appendFileSync(path.join(dir, 'server', 'notify.ts'), '// The next release.\n')
  const { url } = await startInstance({ dir, port: before.port })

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
