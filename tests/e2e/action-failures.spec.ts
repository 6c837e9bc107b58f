import { expectAccessible } from '../../workshop/contract/axe'
import { expect, test } from '../../workshop/contract/fixtures'
import { FAILED_REQUEST, holdWrites, recordStates } from '../../workshop/contract/network'
import { storeTodos } from '../../workshop/contract/seed'
import { needs, once, slow, tags, whereDiffers } from '../../workshop/contract/tags'

// tests/rebuild has the same cases against a real second build.
test.describe(
  'a page of an earlier build',
  tags(slow, needs('serverActions'), whereDiffers('proxy.ts', 'workarounds/rejected-action.ts')),
  () => {
    test.beforeEach(({ browserConsole }) => browserConsole.allow(FAILED_REQUEST))

    test('says that the app was updated, keeps the text and offers the reload', async ({
      app,
      page,
      sql,
    }) => {
      await storeTodos(app, 1, sql)
      await app.reload()
      await page.route('**/*', (route) => {
        const headers = route.request().headers()
        if (!headers['next-action']) return route.fallback()
        return route.continue({ headers: { ...headers, 'next-action': '0'.repeat(42) } })
      })

      await app.todos.entry.fill('Precious words')
      await app.todos.entry.press('Enter')
      await expect(app.message).toContainText('the app was updated')
      await expect(app.todos.entry).toHaveValue('Precious words')

      await app.todos.openDetails('Todo 1')
      await app.details.title.fill('Better words')
      await app.details.save()
      await expect(app.message).toContainText('the app was updated')
      await app.saved()
      await expect(app.details.title).toHaveValue('Better words')
      await expectAccessible(page)

      await app.message.getByRole('button', { name: 'Reload' }).click()
      await expect(app.details.title).toHaveValue('Todo 1')
    })

    test('with JavaScript off, stores nothing, and Back returns to the typed text', async ({
      newVisitor,
    }) => {
      const app = await newVisitor({ javaScriptEnabled: false })
      const title = '<b>"Fish" & chips</b> 🐟'
      await app.open('/todos')
      await app.page.evaluate(() => {
        for (const field of document.querySelectorAll('input[type=hidden]')) {
          field.defaultValue = field.value.replace(/[\da-f]{42}/, '0'.repeat(42))
        }
      })
      await app.todos.entry.fill(title)
      await app.todos.entry.press('Enter')
      await expect(app.todos.entry).toHaveCount(0)

      await app.page.goBack()
      await expect(app.todos.entry).toHaveValue(title)
      await expect(app.todos.rows).toHaveCount(0)
    })
  },
)

test.describe(
  'a title of 2 MB',
  tags(needs('serverActions'), whereDiffers('proxy.ts', 'workarounds/rejected-action.ts')),
  () => {
    const LENGTH = 2_000_000
    test.beforeEach(({ browserConsole }) => browserConsole.allow(FAILED_REQUEST))

    // Typing or laying out that much text would take seconds, so the field is hidden first.
    const paste = (field) =>
      field.evaluate((input, length) => {
        input.hidden = true
        input.value = 'x'.repeat(length)
      }, LENGTH)
    const lengthOf = (field) => field.evaluate((input) => input.value.length)

    test('is rejected with the cause, and a shorter one is then saved', async ({ app, sql }) => {
      await storeTodos(app, 1, sql)
      await app.reload()
      await app.todos.openDetails('Todo 1')
      const title = app.main.locator('input[name=title]')
      await paste(title)
      await app.details.save()
      await expect(app.message).toContainText('more than 1 MB. Shorten')
      expect(await lengthOf(title)).toBe(LENGTH)

      await title.evaluate((input) => (input.value = 'Shorter'))
      await app.details.save()
      await expect(app.todos.titles).toHaveText(['Shorter'])
    })

    test('is rejected with JavaScript off too, and Back returns to the form', async ({
      newVisitor,
    }) => {
      const app = await newVisitor({ javaScriptEnabled: false })
      await app.open('/todos')
      await app.todos.add('Plan')
      await app.todos.openDetails('Plan')
      await app.details.dueDate.fill('2027-03-01')
      await paste(app.details.title)
      await app.details.save()
      await expect(app.page.getByText('more than 1 MB. Shorten')).toBeVisible()

      await app.page.goBack()
      await expect(app.details.dueDate).toHaveValue('2027-03-01')
    })
  },
)

test(
  'a field that is added to the details form keeps its value after a field error',
  tags(once, needs('serverActions')),
  async ({ app, page, sql }) => {
    await storeTodos(app, 1, sql)
    await app.reload()
    await app.todos.openDetails('Todo 1')
    await app.details.title.evaluate(({ form }) =>
      form.insertAdjacentHTML('beforeend', '<select><option>Low<option>High</select>'),
    )
    await page.getByRole('combobox').selectOption('High')
    await app.details.title.fill(' ')
    await app.details.save()
    await expect(app.details.title).toHaveAttribute('aria-invalid', 'true')
    await app.saved()
    await expect(page.getByRole('combobox')).toHaveValue('High')
  },
)

test(
  'an action is accepted only from the host and port that the browser used',
  tags(needs('serverActions'), whereDiffers('proxy.ts')),
  async ({ app, page }) => {
    await app.open('/counter')
    const sent = page.waitForRequest((request) => request.method() === 'POST')
    await app.counter.press('Add')
    await app.saved()
    const request = await sent
    const { 'next-action': action, 'content-type': type } = request.headers()

    // Each request goes to the lesson's own server, with the headers that proxies would have added.
    const cases = [
      [200, 'https://shop.test', { 'x-forwarded-host': 'shop.test, inner.test:8080' }],
      [200, 'http://shop.test:8080', { 'x-forwarded-host': 'shop.test:8080' }],
      [200, 'http://shop.test', { host: 'shop.test' }],
      [500, 'http://shop.test:8080', { host: 'shop.test' }],
      [500, 'http://shop.test:8080', { 'x-forwarded-host': 'shop.test' }],
      [500, 'http://shop.test:8081', { 'x-forwarded-host': 'shop.test:8080' }],
      [500, 'https://inner.test', { 'x-forwarded-host': 'shop.test, inner.test' }],
      [500, 'https://blog.shop.test', { 'x-forwarded-host': 'shop.test' }],
      [500, 'null', { host: 'shop.test' }],
    ]
    for (const [status, origin, added] of cases) {
      const headers = { 'next-action': action, 'content-type': type, origin, ...added }
      const answer = await page.request.post('/counter', {
        headers,
        data: request.postDataBuffer(),
      })
      expect(answer.status(), `${origin} ${JSON.stringify(added)}`).toBe(status)
    }
    await app.reload()
    await expect(app.counter.count).toHaveText('4')
  },
)

test(
  'a link that overtakes the only write does not bring the old value back',
  tags(
    needs('serverActions'),
    whereDiffers('app/cart/page.tsx', 'workarounds/overtaking-actions.ts'),
  ),
  async ({ app, page }) => {
    await app.open('/counter')
    const counts = await recordStates(page, '[data-testid=header-count]')
    const release = await holdWrites(page)
    await app.counter.press('Add')
    const navigated = page.waitForResponse(
      (response) =>
        response.url().includes('/cart?_rsc') &&
        !response.request().headers()['next-router-prefetch'],
    )
    await page.getByRole('link', { name: 'Cart' }).click()
    await navigated
    release()

    await expect(app.cart.products).toHaveCount(12)
    await app.saved()
    await expect(app.header.first()).toHaveText('1')
    expect(await counts()).toEqual(['0', '1'])
  },
)
