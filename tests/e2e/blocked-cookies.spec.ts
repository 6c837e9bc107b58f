import { expect, test } from '../../workshop/contract/fixtures'
import { FAILED_REQUEST, loseCookiesAtNextWrite } from '../../workshop/contract/network'
import { needs, slow, tags } from '../../workshop/contract/tags'

// To the server, a browser that blocks cookies is one whose write arrives without the page's cookie.
async function addWithoutCookie({ app, browserConsole }) {
  browserConsole.allow(FAILED_REQUEST)
  await loseCookiesAtNextWrite(app.page)
  await app.open('/todos')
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
