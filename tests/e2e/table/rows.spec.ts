import { expectAccessible } from '../../../workshop/contract/axe'
import { expect } from '../../../workshop/contract/fixtures'
import { recordStates } from '../../../workshop/contract/network'
import { id, needs } from '../../../workshop/contract/tags'
import { holdRows, numbered, recordRowRequests } from '../../../workshop/contract/table'
import { test } from './fixtures'

test.describe('the table', needs('table'), () => {
  test('a new visitor can add sample todos', async ({ newVisitor, server }) => {
    const app = await newVisitor()
    await app.open(server.url)
    await app.goTo('Table')
    await app.table.press('Add sample todos')
    await expect(app.table.pageStatus).toHaveText('Page 1 of 10')
    await expect(app.table.rows).toHaveCount(20)
    await expect(app.header.last()).toHaveText('134')
    await expect(app.page.getByRole('button', { name: 'Add sample todos' })).toHaveCount(0)
  })

  test(
    'the first HTML has the rows, and the browser does not ask for them again',
    id('table-first-html'),
    async ({ app, page, table }) => {
      const requests = recordRowRequests(page)
      const response = await app.open('/table?sort=-title&q=todo&page=2')
      expect(await response.text()).toContain('>Todo 45<')
      await expect(table.titles).toHaveText(numbered(26, 45).reverse())

      await table.follow('Completed')
      await expect(app.main).toContainText('No todo matches.')
      expect(requests.filter((params) => params.get('page') === '2')).toEqual([])
    },
  )

  test(
    'each page is a step in history, and the URL leaves out defaults',
    id('table-history'),
    async ({ app, page, table }) => {
      await app.open('/table')
      await expect(table.link('Previous page')).toBeDisabled()
      for (const number of [2, 3]) {
        await table.follow('Next page')
        await expect(page).toHaveURL(`/table?page=${number}`)
        await expect(table.pageStatus).toHaveText(`Page ${number} of 4`)
      }
      await page.goBack()
      await expect(table.titles).toHaveText(numbered(21, 40))
      await table.follow('Previous page')
      await expect(page).toHaveURL('/table')
      await expect(table.titles).toHaveText(numbered(1, 20))

      await table.follow('Next page')
      await expect(table.pageStatus).toHaveText('Page 2 of 4')
      await app.goTo('Cart')
      await page.goBack()
      await expect(table.titles).toHaveText(numbered(21, 40))
      await app.goTo('Cart')
      await app.goTo('Table')
      await expect(table.titles).toHaveText(numbered(1, 20))
    },
  )

  test(
    'a filter or a sort returns to page 1',
    id('table-resets-page'),
    async ({ app, page, table, update }) => {
      await update('Todo 30', `"dueDate" = '2027-03-01'`)
      await update('Todo 50', `"dueDate" = '2027-02-01'`)
      await update('Todo 02', 'done = true')
      await app.open('/table?page=2')
      await table.follow('Active')
      await expect(page).toHaveURL('/table?filter=active')
      await expect(table.titles).toHaveText(['Todo 01', ...numbered(3, 21)])

      await table.follow('Next page')
      await expect(table.pageStatus).toHaveText('Page 2 of 4')
      await table.follow('Due')
      await expect(table.titles).toHaveText(['Todo 50', 'Todo 30', 'Todo 01', ...numbered(3, 19)])
      await table.follow('Due')
      await expect(page).toHaveURL('/table?filter=active&sort=-due')
      await expect(table.titles).toHaveText([
        'Todo 30',
        'Todo 50',
        ...numbered(47, 65)
          .filter((title) => title !== 'Todo 50')
          .reverse(),
      ])
    },
  )

  test('a URL that was edited by hand gives a usable page', async ({ app, table }) => {
    const statusAt = {
      'page=99': 'Page 4 of 4',
      'page=-3&sort=price&filter=none': 'Page 1 of 4',
      'page=two&q=%00': 'Page 1 of 4',
      'filter=+Completed': 'Page 1 of 1',
      'q=%25': 'Page 1 of 1',
      'edit=../7': 'Page 1 of 4',
    }
    for (const [query, status] of Object.entries(statusAt)) {
      await app.open(`/table?${query}`)
      await expect(table.pageStatus, query).toHaveText(status)
    }
    await expect(app.main).toContainText('That todo was not found')

    await app.open('/table?page=99')
    await table.follow('Previous page')
    await expect(table.pageStatus).toHaveText('Page 3 of 4')
  })

  test(
    'a search sends one request for a pause, adds no history and returns to page 1',
    id('table-search'),
    async ({ app, page, table }) => {
      await page.clock.install()
      await app.open('/table?page=3')
      const steps = await page.evaluate(() => history.length)
      const requests = recordRowRequests(page)
      // With the clock stopped, a slow machine cannot put a pause between two keys.
      await page.clock.pauseAt(Date.now() + 20_000)
      for (const key of 'TODO 1') {
        await table.search.press(key)
        await page.clock.runFor(100)
      }
      await page.clock.resume()

      await expect(table.titles).toHaveText(numbered(10, 19))
      await expect(page).toHaveURL('/table?q=TODO+1')
      await expect(table.search).toBeFocused()
      await expect(table.search).toHaveValue('TODO 1')
      expect(requests.flatMap((params) => params.get('q') ?? [])).toEqual(['TODO 1'])
      expect(await page.evaluate(() => history.length)).toBe(steps)
    },
  )

  test('an older response never replaces a newer one', async ({ app, page, table }) => {
    const release = await holdRows(page, (params) => params.get('q') === '1')
    await app.open('/table')
    const requests = recordRowRequests(page)
    await table.search.fill('1')
    await expect.poll(() => requests.map((params) => params.get('q'))).toContain('1')
    await table.search.press('2')
    await expect(table.titles).toHaveText(['Todo 12'])

    const titles = await recordStates(page, '[data-testid=table-title]')
    release()
    await table.search.press('3')
    await expect(app.main).toContainText('No todo matches.')
    await expect(table.search).toHaveValue('123')
    expect(await titles()).toEqual(['Todo 12', ''])
  })

  test(
    'the old rows stay, with their page number, while new ones load',
    id('table-keeps-rows'),
    async ({ app, page, table }) => {
      const release = await holdRows(page)
      await app.open('/table')
      await table.follow('Next page')
      await expect(table.element).toHaveAttribute('aria-busy', 'true')
      await table.follow('Next page')
      await expect(page).toHaveURL('/table?page=3')
      await expect(table.titles).toHaveText(numbered(1, 20))
      await expect(table.pageStatus).toHaveText('Page 1 of 4')

      release()
      await expect(table.titles).toHaveText(numbered(41, 60))
      await expect(table.element).toHaveAttribute('aria-busy', 'false')
    },
  )

  test('a link that is followed before the pause keeps the search', async ({
    app,
    page,
    table,
  }) => {
    await app.open('/table')
    await table.search.fill('1')
    await table.follow('Title')
    await expect(page).toHaveURL(/q=1&sort=title|sort=title&q=1/)
    await expect(table.rows).toHaveCount(16)
    await expect(table.search).toHaveValue('1')
  })

  test('a change on the list of todos reaches the table', async ({ app, page, table }) => {
    await app.open('/table')
    await table.follow('Next page')
    await expect(table.titles.first()).toHaveText('Todo 21')
    await app.goTo('Todos')
    await app.todos.delete('Todo 01')
    await app.saved()
    await page.goBack()
    await expect(table.titles).toHaveText(numbered(22, 41))
    await table.follow('Previous page')
    await expect(table.titles).toHaveText(numbered(2, 21))
  })

  test('it is accessible, on a phone too', async ({ app, page, table, update }) => {
    await update('Todo 02', `done = true, "dueDate" = '2027-03-01'`)
    await app.open('/table')
    await table.select('Todo 02')
    await table.edit('Todo 01')
    await expect(table.element).toHaveAttribute('aria-busy', 'false')
    await expectAccessible(page)
    await page.emulateMedia({ colorScheme: 'dark' })
    await page.setViewportSize({ width: 360, height: 700 })
    await expectAccessible(page)
  })
})

test.describe('a cached table', needs('table', 'apiCache'), () => {
  test(
    'the next page, and a page that was seen, show with no wait',
    id('table-prefetches'),
    async ({ app, page, table }) => {
      const prefetched = page.waitForEvent('requestfinished', (request) =>
        request.url().endsWith('/api/table?page=2'),
      )
      await app.open('/table')
      await prefetched
      const release = await holdRows(page)
      await table.follow('Next page')
      await expect(table.titles).toHaveText(numbered(21, 40))
      await table.follow('Previous page')
      await expect(table.titles).toHaveText(numbered(1, 20))
      await expect(table.element).toHaveAttribute('aria-busy', 'false')
      release()
    },
  )

  test('a write that is stored while the table opens is in its rows', async ({
    app,
    page,
    table,
  }) => {
    await app.open('/todos')
    // The server reads the table before the write, and its response arrives after the write's.
    let hasRead
    const read = new Promise((resolve) => (hasRead = resolve))
    await page.route('**/api/todos/*', async (route) => {
      await read
      await route.fallback()
    })
    await page.route('**/table?_rsc*', async (route) => {
      const response = await route.fetch()
      hasRead()
      await app.saved()
      await route.fulfill({ response })
    })
    await app.todos.delete('Todo 01')
    await app.goTo('Table')
    await expect(table.titles).toHaveText(numbered(2, 21))
  })

  test('rows that cannot be loaded say so, and can be tried again', async ({
    app,
    page,
    table,
    browserConsole,
  }) => {
    browserConsole.allow(/Failed to load resource/)
    await app.open('/table')
    await page.route('**/api/table?q=*', (route) => route.abort())
    await table.search.fill('12')
    await expect(app.main.getByRole('alert')).toContainText('Could not load the rows')
    await page.unrouteAll()
    await table.press('Try again')
    await expect(table.titles).toHaveText(['Todo 12'])
  })
})
