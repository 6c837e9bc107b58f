import { expect, hydrated } from './fixtures'

/** The smallest version of a lesson with the table is a list of the products. */
export async function expectListToWork(page, url = '/') {
  const [rows, status] = [page.getByTestId('row'), page.getByTestId('page-status')]
  const search = page.getByLabel('Search')
  await page.goto(url)
  await hydrated(search)
  await expect(rows).toHaveText(['Notebook', 'Pencil', 'Fountain pen', 'Ink bottle'])

  await page.getByRole('button', { name: 'Next page' }).click()
  await expect(rows).toHaveText(['Eraser', 'Ruler', 'Scissors', 'Desk lamp'])
  await expect(status).toHaveText('Page 2 of 3')
  await page.getByRole('button', { name: 'Previous page' }).click()
  await expect(rows.first()).toHaveText('Notebook')

  await search.fill('pen')
  await expect(rows).toHaveText(['Pencil', 'Fountain pen'])
  await expect(status).toHaveText('Page 1 of 1')
}
