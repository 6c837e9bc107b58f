import { ERROR_PAGE, expect, hydrated, test as base } from './support/fixtures'

const FIRST_PAGE = ['Notebook', 'Pencil', 'Fountain pen', 'Ink bottle']
const SECOND_PAGE = ['Eraser', 'Ruler', 'Scissors', 'Desk lamp']

const test = base.extend({
  list({ page, browserConsole: _watching }, provide) {
    const search = page.getByRole('searchbox', { name: 'Search' })
    return provide({
      search,
      rows: page.getByTestId('row'),
      status: page.getByTestId('page-status'),
      next: page.getByRole('button', { name: 'Next page' }),
      async open(url = '/') {
        await page.goto(url)
        await hydrated(search)
      },
    })
  },
})

test('1. each key is a request and a step in history', async ({ list, page }) => {
  const searches = []
  page.on('request', (request) => {
    const q = new URL(request.url()).searchParams.get('q')
    if (q && !('next-router-prefetch' in request.headers())) searches.push(q)
  })
  await list.open()
  for (const key of 'pen') {
    await Promise.all([page.waitForRequest(/[?&]q=/), list.search.press(key)])
  }
  await expect(list.rows).toHaveText(['Pencil', 'Fountain pen'])
  await expect.poll(() => searches).toEqual(['p', 'pe', 'pen'])

  await page.goBack()
  await expect(list.search).toHaveValue('pe')
})

test('2. the page number outlives its list', async ({ list }) => {
  await list.open('/?page=3')
  await expect(list.rows).toHaveCount(4)
  await list.search.fill('pen')
  await expect(list.status).toHaveText('Page 3 of 1')
  await expect(list.rows).toHaveCount(0)
})

test('3. the new number stands over the old rows', async ({ list, page }) => {
  let release
  const released = new Promise((resolve) => (release = resolve))
  await page.route(/[?&]page=2/, async (route) => {
    await released
    await route.fallback()
  })
  await list.open()
  await Promise.all([page.waitForRequest(/[?&]page=2/), list.next.click()])
  await expect(list.status).toHaveText('Page 2 of 3')
  await expect(list.rows).toHaveText(FIRST_PAGE)

  release()
  await expect(list.rows).toHaveText(SECOND_PAGE)
})

// One test, because each edited copy has to be compiled.
test('4 to 6. a selection and a form', async ({ list, page, afterSteps, browserConsole }) => {
  const url = await afterSteps(4, 5)
  const name = page.getByRole('textbox', { name: 'Name' })
  const save = page.getByRole('button', { name: 'Save' })

  await test.step('4. a checked id outlives its row', async () => {
    await list.open(url)
    await list.rows.filter({ hasText: 'Notebook' }).getByRole('checkbox').check()
    await list.search.fill('mug')
    await expect(list.rows).toHaveText(['Mug'])
    await list.rows.getByRole('checkbox').check()
    await expect(page.getByText('Delete would remove')).toHaveText('Delete would remove 2')
  })

  await test.step('5. React resets the form after an error', async () => {
    await page.goto(new URL('/new', url).href)
    await hydrated(save)
    await name.fill('Mug')
    await save.click()
    await expect(page.locator('form')).toContainText('Taken.')
    await expect(name).toHaveValue('')
  })

  await test.step('6. a thrown error replaces the form', async () => {
    browserConsole.allow(/Failed to load resource/, /Enter a name/)
    await save.click()
    await expect(page.getByText(ERROR_PAGE)).toBeVisible()
    await expect(name).toHaveCount(0)
  })
})
