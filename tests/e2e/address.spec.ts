import { fillEverything } from '../../workshop/contract/app'
import { expect, test } from '../../workshop/contract/fixtures'
import { recordStates } from '../../workshop/contract/network'
import { id, needs, slow, tags } from '../../workshop/contract/tags'
import { startRelay } from '../database-relay'

const CARRIED = 'count=7&modifier=7&cart=1x2'
const stepsInHistory = (page) => page.evaluate(() => navigation.currentEntry.index)

test.describe('state in the address', needs('linkCarriesState'), () => {
  test(
    'every link carries the counter and the cart, and no todo is in the address',
    id('links-carry'),
    async ({ app, page, browserConsole }) => {
      async function expectCarriedByEveryLink() {
        const links = await page.locator('a:not(.skip):visible').all()
        expect(links.length).toBeGreaterThan(4)
        for (const link of links) await expect(link).toHaveAttribute('href', RegExp(`${CARRIED}$`))
      }

      await fillEverything(app, 'Plan')
      await expect(page).toHaveURL(`/todos?${CARRIED}`)
      await expectCarriedByEveryLink()
      await app.todos.openDetails('Plan')
      await expectCarriedByEveryLink()
      await app.details.save()
      await expect(page).toHaveURL(`/todos?${CARRIED}`)

      browserConsole.allow(/404/)
      await app.open(`/nowhere?${CARRIED}`)
      await expectCarriedByEveryLink()
    },
  )

  test(
    'a change adds no step to history, and Back undoes none',
    id('back-undoes-nothing'),
    async ({ app, page }) => {
      await app.open('/counter')
      const start = await stepsInHistory(page)
      await app.counter.apply('Add', 7)
      await app.goTo('Cart')
      await app.cart.add('Notebook', 'Notebook')
      await app.saved()
      expect(await stepsInHistory(page)).toBe(start + 1)

      const shown = await recordStates(page, '[data-testid^=header-]')
      await page.goBack()
      await expect(app.counter.count).toHaveText('7')
      await expect(page).toHaveURL(/\/counter\?.*&cart=1x2$/)
      expect(await shown()).toEqual(['7,2,0'])

      await app.counter.press('Reset')
      await page.goForward()
      await expect(app.cart.lines).toHaveCount(1)
      await expect(page).toHaveURL('/cart?cart=1x2')
      await expect(app.header).toHaveText(['0', '2', '0'])
    },
  )

  test('a page that was kept hidden follows the address from its first frame', async ({
    app,
    page,
  }) => {
    await app.open('/counter?count=1')
    await app.goTo('Cart')
    // Next.js takes this for a change of the query, as it does nuqs's own.
    await page.evaluate(() => history.replaceState(null, '', '?count=2'))
    await expect(app.header.first()).toHaveText('2')

    const shown = await recordStates(page, '[data-testid=count]')
    await page.goBack()
    await expect(app.counter.count).toHaveText('2')
    expect(await shown()).toEqual(['', '2'])
  })

  test('a link that is followed before the address is written still arrives', async ({
    app,
    page,
  }) => {
    await app.open('/counter')
    await page.evaluate(async () => {
      document.querySelector('.operations button').click()
      // React renders in a microtask, and nuqs writes in a later task.
      for (let turn = 0; turn < 100; turn++) await null
      window.wasSaving = document.querySelector('[data-testid=saving]') !== null
      document.querySelector('a[href^="/cart"]').click()
    })
    await expect(app.cart.products).toHaveCount(12)
    await expect(page).toHaveURL('/cart?count=1')
    expect(await page.evaluate(() => window.wasSaving)).toBe(true)
  })

  test('an address that was edited or cut short gives a usable page, and sets no price', async ({
    app,
    page,
  }) => {
    await app.open('/cart?count=9abc&modifier=21&price=1&cart=1x2,1x5,2x0,3x1x1,9X+1,5x')
    await expect(app.message).toContainText('could not be read (count, modifier, cart)')
    await expect(app.header).toHaveText(['0', '3', '0'])
    await expect(app.cart.total).toHaveText('$41.00')
    await expect(page.locator('meta[name=description]')).toHaveAttribute(
      'content',
      '2 × Notebook, 1 × Mug: $41.00',
    )
    await app.cart.add('Mug')
    await app.goTo('Counter')
    await expect(page).toHaveURL('/counter?cart=1x2,9x2')

    await app.open('/cart?cart=998x1,1x1,999x1')
    await expect(app.message).toContainText('no longer available')
    await expect(page).toHaveURL('/cart?cart=1x1')
  })

  test(
    'with the database down the cart says so, and Try again keeps the address',
    tags(slow, needs('catalogueInHtml')),
    async ({ app, page, startInstance }) => {
      const database = await startRelay()
      const { url } = await startInstance({ databaseUrl: database.url })
      database.takeDown()
      await app.open(`${url}/cart?cart=9x2`)
      await expect(page.getByText('Could not load the catalogue')).toBeVisible()

      database.bringBack()
      await page.getByRole('button', { name: 'Try again' }).click()
      await expect(app.cart.total).toHaveText('$32.00')
      await app.goTo('Counter')
      database.close()
    },
  )
})
