import { signUp } from '../../../../workshop/contract/accounts'
import { expect, test } from '../../../../workshop/exercises/checker/check'

test('a page left open does not write to the next person’s list', async ({
  app,
  page,
  context,
  newVisitor,
}) => {
  const partner = await newVisitor({ javaScriptEnabled: false })
  await signUp(partner)
  await signUp(app)
  await app.goTo('Todos')
  await app.todos.add('An ordinary errand')
  await app.saved()
  await expect(
    app.todos.titles,
    'Someone who is signed in should still be able to save',
  ).toHaveText(['An ordinary errand'])

  await test.step('Sign this browser in as the partner, as another tab would', async () =>
    context.addCookies(await partner.page.context().cookies()))
  const answered = page.waitForResponse((response) => response.request().method() === 'POST')
  await app.todos.entry.fill('Buy the birthday present')
  await app.todos.entry.press('Enter')
  await answered
  await app.saved()

  await partner.open('/todos')
  expect(
    await partner.todos.titles.allTextContents(),
    'A page made for one person should not write to the next person’s list',
  ).toEqual([])
})
