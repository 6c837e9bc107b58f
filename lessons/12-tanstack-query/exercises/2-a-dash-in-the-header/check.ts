import { expect, serverHtml, test } from '../../../../workshop/exercises/checker/check'

const textOf = (testId, html) => new RegExp(`data-testid="${testId}"[^>]*>([^<]*)`).exec(html)?.[1]

test('the server’s HTML has the count', async ({ page }) => {
  await page.request.post('/api/counter', { data: { operation: 'add' } })

  for (const path of ['/counter', '/todos']) {
    expect(
      textOf('header-count', await serverHtml(page, path)),
      `The header’s count should be in the server’s HTML of ${path}`,
    ).toBe('1')
  }
  expect(
    textOf('count', await serverHtml(page, '/counter')),
    'The counter’s own count should be in the server’s HTML',
  ).toBe('1')
})
