import { recordRequests } from '../../workshop/contract/probes/requests'
import { expect, test } from './support/fixtures'

test.beforeEach(({ browserConsole: _watching }) => {})

async function openList(page) {
  const list = {
    search: page.getByLabel('Search'),
    rows: page.getByTestId('row'),
    status: page.getByTestId('page-status'),
    next: page.getByRole('button', { name: 'Next page' }),
  }
  await page.goto('/')
  await expect(list.status).toHaveText('Page 1 of 3')
  return list
}

test('1. each keystroke sends a request', async ({ page }) => {
  const { search, rows } = await openList(page)
  const requests = recordRequests(page, '/api/products')
  await search.pressSequentially('pen')

  await expect(rows).toHaveText(['Pencil', 'Fountain pen'])
  await expect.poll(requests).toEqual(['p', 'pe', 'pen'].map((q) => `GET /api/products?q=${q}`))
})

test('2. the page number outlives the search', async ({ page }) => {
  const { search, rows, status, next } = await openList(page)
  await next.click()
  await expect(status).toHaveText('Page 2 of 3')
  await search.fill('pen')

  await expect(status).toHaveText('Page 2 of 1')
  await expect(rows).toHaveCount(0)
})

test('3. the list is blank while a page loads', async ({ page }) => {
  const { rows, next } = await openList(page)
  let release
  const released = new Promise((resolve) => (release = resolve))
  await page.route('**/api/products?*', (route) => released.then(() => route.fallback()))
  await next.click()

  await expect(page.getByRole('main')).toContainText('Loading…')
  await expect(rows).toHaveCount(0)
  await expect(next).toHaveCount(0)
  release()
  await expect(rows).toHaveText(['Eraser', 'Ruler', 'Scissors', 'Desk lamp'])
})

// These edits do not affect each other, so one copy and one dev server do for all four.
test('4 to 7. the whole app, with one line changed for each', async ({ app, page, afterSteps }) => {
  const { table, details } = app
  const url = `${await afterSteps(4, 5, 6, 7)}/table`
  await app.open(url)
  await table.press('Add sample todos')
  await expect(table.pageStatus).toHaveText('Page 1 of 10')
  const [first, second, , open, other] = await table.titles.allTextContents()

  await test.step('4. the HTML has no rows, and the browser fetches them', async () => {
    const requests = recordRequests(page, '/api/table')
    const html = await (await app.open(url)).text()
    expect(html).toContain('This needs JavaScript')
    expect(html).not.toContain('data-testid="table-row"')
    await expect(table.rows).toHaveCount(20)
    await expect.poll(requests).toContain('GET /api/table')
  })

  await test.step('5. a bulk action reaches rows that are out of view', async () => {
    await table.select(first, second)
    await table.follow('Next page')
    await expect(table.pageStatus).toHaveText('Page 2 of 10')
    await table.press('Delete selected')
    await expect(app.main).toContainText('198 todos')
    await table.follow('Previous page')
    await expect(table.titles.nth(1)).toHaveText(open)
  })

  await test.step('6. a refetch overwrites the typed title', async () => {
    await table.edit(open)
    await details.title.fill('Half a thought')
    await table.select(open)
    await table.press('Mark done')
    await expect(table.status).toHaveValue('done')
    await expect(details.title).toHaveValue(open)
  })

  await test.step('7. a rejected save closes the form, and says nothing', async () => {
    await details.title.fill(other)
    await details.save()
    await expect(details.title).toHaveCount(0)
    await expect(table.titles.nth(1)).toHaveText(open)
    await expect(app.main).not.toContainText('Another of your todos')
  })
})
