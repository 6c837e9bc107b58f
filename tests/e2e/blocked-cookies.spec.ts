import { expect, test } from '../../workshop/contract/fixtures'
import { FAILED_REQUEST, holdPrefetches } from '../../workshop/contract/network'
import { needs, slow, tags } from '../../workshop/contract/tags'

// To the server, a browser that blocks cookies is one whose write arrives without the page's cookie.
async function addWithoutCookie({ app, context, browserConsole }) {
  browserConsole.allow(FAILED_REQUEST)
  await app.open('/todos')
  // The answer to a prefetch would set a new cookie, which a browser that blocks them never keeps.
  await holdPrefetches(app.page)
  await context.clearCookies()
  await app.todos.entry.fill('Plan')
  await app.todos.entry.press('Enter')
  await expect(app.message).toContainText('needs cookies')
  await expect(app.todos.entry).toHaveValue('Plan')
  await expect(app.todos.rows).toHaveCount(0)

  // The refusal sets a new cookie, which this browser accepts.
  await app.todos.entry.press('Enter')
  await expect(app.todos.titles).toHaveText(['Plan'])
  await app.reload()
  await expect(app.todos.titles).toHaveText(['Plan'])
}

test(
  'a write without the cookie says that the app needs cookies, and keeps the text',
  needs('storedOnServer'),
  addWithoutCookie,
)

test.describe('with JavaScript off', tags(slow, needs('worksWithoutJavaScript')), () => {
  test.use({ javaScriptEnabled: false })
  test('a form posted without the cookie says that the app needs cookies', addWithoutCookie)
})
