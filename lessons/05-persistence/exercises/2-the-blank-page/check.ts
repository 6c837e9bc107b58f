import { expect, serverHtml, test } from '../../../../workshop/exercises/checker/check'

test('the server sends real markup, and stored state is waited for', async ({ page }) => {
  const html = await serverHtml(page, '/cart')
  expect(
    html.split('data-testid="product"').length - 1,
    'The server’s HTML for /cart should show twelve products',
  ).toBe(12)
  expect(/<h1>(.*?)<\/h1>/.exec(html)?.[1], 'The heading should be in the HTML too').toBe('Cart')

  const details = await serverHtml(page, `/todos/${crypto.randomUUID()}`)
  expect(
    /Loading the todo|not found/.exec(
      details.replaceAll('<!-- -->', '').match(/<main.*<\/main>/s)?.[0],
    )?.[0],
    'Before storage is read, a todo’s page should say that it is loading',
  ).toBe('Loading the todo')
})
