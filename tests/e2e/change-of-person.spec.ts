import { PASSWORD, signOut, signUp, submitCredentials } from '../../workshop/contract/accounts'
import { expect, test } from '../../workshop/contract/fixtures'
import { needs, slow, tags } from '../../workshop/contract/tags'
import { setHidden } from '../../workshop/contract/visibility'

const expire = (sql, email) =>
  sql(
    `UPDATE "Session" SET "expiresAt" = now() - interval '2 days'
     FROM "User" WHERE "User".id = "userId" AND email = $1`,
    [email],
  )

/** All that the document holds, hidden or not, with the values of its fields. */
const everythingOn = (page) =>
  page.evaluate(() => {
    const values = [...document.querySelectorAll('input')].map((field) => field.value)
    return [document.documentElement.outerHTML, ...values].join()
  })

test.describe('a change of person', needs('accounts'), () => {
  test('signing out leaves nothing in the document, not even a draft on a hidden page', async ({
    app,
    page,
  }) => {
    const email = await signUp(app)
    await app.goTo('Todos')
    await app.todos.add('A private errand')
    await app.reload()
    await app.todos.entry.fill('A private draft')
    await signOut(app)
    await expect.poll(() => everythingOn(page)).not.toContain('A private errand')
    expect(await everythingOn(page)).not.toContain(email)

    await page.goBack()
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Sign in')
    await app.ready()
    await page.goBack()
    await expect(page.getByText('Nothing to do yet')).toBeVisible()
    expect(await everythingOn(page)).not.toContain('A private')
  })

  test(
    'a page left open gives way to the next person’s, and says so',
    slow,
    async ({ app, page, context, newVisitor }) => {
      const next = await newVisitor({ javaScriptEnabled: false })
      await signUp(next)
      await signUp(app)
      await app.goTo('Todos')
      await app.todos.add('A private errand')
      await app.saved()
      await app.todos.openDetails('A private errand')
      await app.details.title.fill('A private draft')

      // A hidden tab has no event stream, which could notice the new person before the write does.
      await setHidden(page, true)
      await context.addCookies(await next.page.context().cookies())
      await app.details.save()
      await expect(page.getByText('That todo was not found')).toBeVisible()
      await expect(app.message).toContainText('someone else has signed in')
      await page.goBack()
      await expect(page.getByText('Nothing to do yet')).toBeVisible()
      expect(await everythingOn(page)).not.toContain('A private')
    },
  )

  test('a typed password does not stay on a page that was left', slow, async ({ app, page }) => {
    await app.open('/sign-in')
    await page.getByLabel('Password').fill(PASSWORD)
    await app.goTo('Counter')
    await page.goBack()
    await expect(page.getByLabel('Password')).toHaveValue('')
  })
})

test.describe('an expired session', tags(slow, needs('accounts')), () => {
  test('keeps the text of every editor, which saves after signing in again', async ({
    app,
    newTab,
    sql,
  }) => {
    const { todos, details } = app
    const email = await signUp(app)
    await app.goTo('Todos')
    // A hidden tab has no event stream, whose news would replace the messages of the writes.
    await setHidden(app.page, true)
    await todos.add('Plan')
    await app.saved()
    await expire(sql, email)

    await todos.entry.fill('New words')
    await todos.entry.press('Enter')
    await expect(app.message).toContainText('your session has expired')
    await app.saved()
    await expect(todos.entry).toHaveValue('New words')

    await todos.row('Plan').dblclick()
    await todos.editor.fill('Better words')
    await todos.editor.press('Enter')
    await expect(app.message).toContainText('your session has expired')
    await app.saved()
    await expect(todos.editor).toHaveValue('Better words')

    const other = await newTab()
    await other.open('/sign-in')
    await submitCredentials(other, 'Sign in', email)
    await expect(other.page).toHaveURL('/account')
    await todos.editor.press('Enter')
    await app.saved()
    await todos.openDetails('Better words')

    await expire(sql, email)
    await details.title.fill('Best words')
    await details.save()
    await expect(app.message).toContainText('your session has expired')
    await app.saved()
    await expect(details.title).toHaveValue('Best words')
  })

  test('keeps the text of a form with JavaScript off', async ({ newVisitor, sql }) => {
    const app = await newVisitor({ javaScriptEnabled: false })
    const email = await signUp(app)
    await app.open('/todos')
    await app.todos.add('Plan')
    await app.todos.openDetails('Plan')
    await expire(sql, email)

    await app.details.title.fill('Better words')
    await app.details.save()
    await expect(app.message).toContainText('your session has expired')
    await expect(app.details.title).toHaveValue('Better words')
  })
})
