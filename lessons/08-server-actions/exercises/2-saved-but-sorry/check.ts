import { expect, test } from '../../../../workshop/exercises/checker/check'
import { recordRequests } from '../../../../workshop/contract/probes/requests'

test('a valid form is saved once, and the server moves on to the list', async ({ app, page }) => {
  await app.open('/todos')
  await app.todos.add('Plan')
  await app.saved()
  await app.todos.openDetails('Plan')
  const requests = recordRequests(page, new URL(page.url()).pathname)
  await app.details.title.fill('Plan the trip')
  await app.details.save()

  await expect(
    page.getByRole('heading', { level: 1 }),
    'Saving a valid form should return to the list',
  ).toHaveText('Todos')
  await expect(app.todos.titles, 'The list should have the new title').toHaveText(['Plan the trip'])
  expect(
    requests().filter((request) => request.startsWith('POST')).length,
    'Save should write once',
  ).toBe(1)
})
