import { expect, test } from '../../../../workshop/exercises/checker/check'
import { watchRedux } from '../../../../workshop/contract/probes/redux'
import { recordRequests } from '../../../../workshop/contract/probes/requests'

test('results come ten at a time from the cache, by cursor, and stay fresh', async ({
  app,
  page,
}) => {
  const results = page.getByTestId('result')
  const more = page.getByRole('button', { name: 'Load more' })
  const titles = Array.from({ length: 13 }, (_, index) => `${index % 6 ? 'Call' : 'Milk'} ${index}`)
  const ids = []
  await test.step(`Store 13 todos: ${titles.slice(0, 3).join(', ')} and so on`, async () => {
    for (const title of titles) {
      const response = await page.request.post('/api/todos', { data: { title } })
      ids.push((await response.json()).data.id)
    }
  })
  const redux = await watchRedux(page)
  const requests = recordRequests(page, '/api/todos')
  await app.open('/search')
  await expect(results, 'The page should start with the first ten todos').toHaveText(
    titles.slice(0, 10),
  )

  await test.step('Delete “Call 1” on the server', () =>
    page.request.delete(`/api/todos/${ids[1]}`))
  await more.click()
  await expect(
    results,
    'Load more should append the rest, skipping none though one was deleted',
  ).toHaveText(titles)
  expect(requests().join(), 'The second page should be asked for by cursor').toContain('cursor=')
  await expect(more, 'Load more should be gone after the last page').toBeHidden()
  const { queries } = (await redux.state()).api
  const ownEntries = Object.values(queries).filter(
    ({ endpointName }) => endpointName !== 'getTodos',
  )
  expect(
    JSON.stringify(ownEntries).includes('Milk 12'),
    'Your endpoint’s cache entry should hold the pages',
  ).toBe(true)

  await page.getByLabel('Title contains').fill('milk')
  await expect(results, 'Typing should search from the start').toHaveText([
    'Milk 0',
    'Milk 6',
    'Milk 12',
  ])
  expect(requests().join(), 'The server should do the searching').toContain('search=milk')

  await app.goTo('Todos')
  await app.todos.add('More milk')
  await app.saved()
  await page.goBack()
  await page.getByLabel('Title contains').fill('milk')
  await expect(results, 'A todo added meanwhile should be in the results').toHaveText([
    'Milk 0',
    'Milk 6',
    'Milk 12',
    'More milk',
  ])
})
