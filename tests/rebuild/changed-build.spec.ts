import { readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { newAddress, signUp, submitCredentials } from '../../workshop/contract/accounts'
import { expect, test } from '../../workshop/contract/fixtures'
import { FAILED_REQUEST } from '../../workshop/contract/network'
import { copyLesson, removeCopy } from '../copy-lesson'

/** A copy of the lesson with `requireEmailVerification` on, and no check in its proxy. */
let dir

test.beforeAll(({ lesson }) => {
  dir = copyLesson(lesson)
  const auth = path.join(dir, 'server', 'auth.ts')
  const setting = '$& requireEmailVerification: true,'
  writeFileSync(auth, readFileSync(auth, 'utf8').replace('emailAndPassword: {', setting))
  const access = path.join(dir, 'server', 'page-access.ts')
  writeFileSync(access, 'export const redirectByAccess = async (_request: Request) => null')
})

test.afterAll(() => removeCopy(dir))

test('after a rebuild, open tabs keep their text, and can then save it', async ({
  app,
  newVisitor,
  startInstance,
  browserConsole,
}) => {
  browserConsole.allow(FAILED_REQUEST)
  const plain = await newVisitor({ javaScriptEnabled: false })
  const before = await startInstance()
  for (const tab of [app, plain]) await tab.open(`${before.url}/todos`)
  await before.stop()
  await startInstance({ dir, port: before.port })

  await app.todos.entry.fill('Precious words')
  await app.todos.entry.press('Enter')
  await expect(app.message).toContainText('the app was updated')
  await expect(app.todos.entry).toHaveValue('Precious words')
  await Promise.all([
    app.page.waitForEvent('load'),
    app.page.getByRole('button', { name: 'Reload' }).click(),
  ])
  await app.ready()
  await app.todos.add('Precious words')

  // With JavaScript off Next.js sends an error page, and Back loads the new form with the old text.
  await plain.todos.entry.fill('Precious words')
  await plain.todos.entry.press('Enter')
  await expect(plain.todos.entry).toHaveCount(0)
  await plain.page.goBack()
  await expect(plain.todos.entry).toHaveValue('Precious words')
  await plain.todos.entry.press('Enter')

  for (const tab of [app, plain]) {
    await expect(tab.todos.titles).toHaveText(['Precious words'])
    await tab.reload()
    await expect(tab.todos.titles).toHaveText(['Precious words'])
  }
})

test('with email verification, signing up moves no state and clears no throttle', async ({
  app,
  newVisitor,
  startInstance,
  sql,
}) => {
  const taken = await signUp(await newVisitor())
  const { url } = await startInstance({ dir })
  await app.open(`${url}/todos`)
  await app.todos.add('A guest’s errand')

  // A taken address and a new one get the same answer.
  for (const email of [taken, newAddress()]) {
    await app.open(`${url}/sign-up`)
    await submitCredentials(app, 'Sign up', email)
    await expect(app.message).toContainText('Check your email')
    expect(await sql('SELECT count FROM "SignInAttempts" WHERE email = $1', [email])).toEqual([
      { count: 1 },
    ])
  }
  await app.open(`${url}/todos`)
  await expect(app.todos.titles).toHaveText(['A guest’s errand'])

  await app.open(`${url}/sign-in`)
  await submitCredentials(app, 'Sign in', taken)
  await expect(app.message).toContainText('Confirm your address first')
})

test('with no check in the proxy, a revoked session reads and writes nothing', async ({
  app,
  page,
  startInstance,
  sql,
}) => {
  const email = await signUp(app)
  const { url } = await startInstance({ dir })
  await app.open(`${url}/todos`)
  await sql('DELETE FROM "Session" USING "User" WHERE "User".id = "userId" AND email = $1', [email])

  const title = crypto.randomUUID()
  await app.todos.entry.fill(title)
  await app.todos.entry.press('Enter')
  await expect(app.message).toContainText('Nothing was saved')
  expect(await sql('SELECT 1 FROM "Todo" WHERE title = $1', [title])).toEqual([])

  const response = await page.request.get(`${url}/account`)
  expect(await response.text()).not.toContain(email)
  await app.open(`${url}/account`)
  await expect(page).toHaveURL(`${url}/sign-in?next=/account`)
})
