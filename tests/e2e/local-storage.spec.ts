import samples from '../fixtures/browser-state.json'
import zustandSamples from '../fixtures/zustand-state.json'
import { FILLED, fillEverything } from '../../workshop/contract/app'
import { expect, test } from '../../workshop/contract/fixtures'
import { id, lacks, needs, tags, whereDiffers } from '../../workshop/contract/tags'

const readStorage = (page) => page.evaluate(() => ({ ...localStorage }))

/** Stores `values` by slice name, from a page that runs none of the app. */
async function store({ page }, lesson, values) {
  await page.route('**/blank', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<link rel="icon" href="data:,">' }),
  )
  await page.goto('/blank')
  const entries = Object.entries(values).map(([name, value]) => [`${lesson.folder}:${name}`, value])
  await page.evaluate(
    (entries) => entries.forEach((entry) => localStorage.setItem(...entry)),
    entries,
  )
}

/** Fills local storage to the last character. */
function fillStorage(page) {
  return page.evaluate(() => {
    let keys = 0
    for (let size = 2 ** 20; size >= 1; size /= 2) {
      try {
        for (;;) localStorage.setItem(String.fromCharCode(0x100 + keys++), 'x'.repeat(size - 1))
      } catch {
        // No more of that size fit. Half of it may.
      }
    }
  })
}

const inReduxPersist = (field, value) =>
  JSON.stringify({ [field]: JSON.stringify(value), _persist: '{"version":1,"rehydrated":true}' })
const inZustand = (state) => JSON.stringify({ state, version: 1 })

// By trait: what that library has stored, and values in its format that the app must refuse.
const formats = {
  reduxPersist: {
    samples: samples.localStorage,
    ids: { todos: id('stored-todos'), counterAndCart: id('stored-counter-and-cart') },
    breakingRules: {
      counter: inReduxPersist('count', 'many'),
      modifier: inReduxPersist('value', 21),
      cart: inReduxPersist('items', [{ productId: 1, quantity: -5 }]),
    },
  },
  zustandPersist: {
    samples: zustandSamples,
    ids: { todos: id('zustand-todos'), counterAndCart: id('zustand-counter-and-cart') },
    breakingRules: {
      counter: inZustand({ count: 3, modifier: 21 }),
      cart: inZustand({ items: [{ productId: 1, quantity: -5 }] }),
    },
  },
}

for (const [trait, format] of Object.entries(formats)) {
  test.describe(`the format of ${trait}`, needs(trait), () => {
    for (const [version, todos] of Object.entries(format.samples.todos)) {
      test(
        `todos stored as ${version} open whole, twice`,
        format.ids.todos,
        async ({ app, lesson }) => {
          await store(app, lesson, { todos: todos.stored })
          await app.open('/todos')
          await expect(app.todos.rows).toHaveText(todos.rows)
          await expect(app.message).toBeEmpty()

          await app.todos.add('New')
          await app.reload()
          await expect(app.todos.rows).toHaveText([...todos.rows, 'New'])
          await expect(app.todos.rows).toHaveClass(['', 'completed', ''])
        },
      )
    }

    test('what cannot be read is set aside, the page says so, and other features keep theirs', async ({
      app,
      page,
      lesson,
    }) => {
      await fillEverything(app)
      await app.reload()
      const good = (await readStorage(page))[`${lesson.folder}:todos`]
      const damaged = [good.slice(0, -9), good.replace('false', '0'), 'null']

      for (const todos of damaged) {
        await store(app, lesson, { todos })
        await app.open('/todos')
        await expect(app.message).toContainText('set aside')
        await expect(app.header).toHaveText(['7', '2', '0'])
        await app.todos.add('Onward')
      }
      expect(Object.values(await readStorage(page))).toEqual(expect.arrayContaining(damaged))
    })

    test(
      'a counter, modifier or cart that breaks a rule is set aside',
      lacks('stateCookies'),
      async ({ app, page, lesson }) => {
        const values = format.breakingRules
        await store(app, lesson, values)
        await app.open('/counter')

        const setAside = Object.entries(await readStorage(page)).filter(([key]) =>
          key.includes(':unreadable:'),
        )
        expect(setAside.map(([, value]) => value).sort()).toEqual(Object.values(values).sort())
        await expect(app.header).toHaveText(['0', '0', '0'])
        await expect(app.counter.modifier).toHaveValue('1')
      },
    )

    test(
      'what cannot be read is not overwritten when there is no room to set it aside',
      whereDiffers('store/storage.ts', 'store/persisted.ts'),
      async ({ app, page, lesson }) => {
        const todos = Object.values(format.samples.todos).at(-1).stored.slice(0, -9)
        await store(app, lesson, { todos })
        await fillStorage(page)
        await app.open('/todos')
        await app.todos.add('Short')
        await expect(app.message).toContainText('not saving')
        expect((await readStorage(page))[`${lesson.folder}:todos`]).toBe(todos)
      },
    )

    test(
      'a stored counter and cart open whole, less a product that is gone',
      tags(format.ids.counterAndCart, lacks('stateCookies')),
      async ({ app, lesson }) => {
        const { todos, ...counterAndCart } = format.samples
        await store(app, lesson, counterAndCart)
        await app.open('/cart')
        await expect(app.message).toContainText('no longer available')
        await expect(app.cart.total).toHaveText('$25.00')
        await app.open('/counter')
        await expect(app.header).toHaveText(['3.5', '2', '0'])
        await expect(app.counter.modifier).toHaveValue('4')
      },
    )
  })
}

test.describe('local storage', needs('localStorage'), () => {
  test(
    'the page of a stored todo opens by its address, and never says that it is not found',
    tags(id('stored-details'), whereDiffers('features/todos/todo-details.tsx')),
    async ({ app, page }) => {
      await app.open('/todos')
      await app.todos.add('Plan')
      await app.todos.openDetails('Plan')
      const response = await app.open(page.url())
      await expect(app.details.title).toHaveValue('Plan')
      expect((await response.text()).match(/<main.*<\/main>/s)[0]).toContain('placeholder loading')
    },
  )

  test(
    'with storage full the app goes on and says it is not saving',
    whereDiffers('store/storage.ts', 'store/persisted.ts'),
    async ({ app, page, lesson }) => {
      await store(app, lesson, {})
      await fillStorage(page)
      await app.open('/todos')
      await app.todos.add('Short')
      await expect(app.message).toContainText('not saving')
    },
  )

  test(
    'with storage blocked the app goes on and says it is not saving',
    whereDiffers('store/storage.ts', 'store/persisted.ts'),
    async ({ app, page }) => {
      await page.addInitScript(() => {
        Object.defineProperty(window, 'localStorage', {
          get() {
            throw new DOMException('Access is denied.', 'SecurityError')
          },
        })
      })
      await fillEverything(app)
      await expect(app.header).toHaveText(FILLED)
      await expect(app.message).toContainText('not saving')
    },
  )

  for (const [how, erase] of Object.entries({
    removeItem: () => Object.keys(localStorage).forEach((key) => localStorage.removeItem(key)),
    clear: () => localStorage.clear(),
  })) {
    test(`what one tab erases with ${how} is not stored again by any`, async ({
      app,
      newTab,
      lesson,
    }) => {
      await fillEverything(app, 'Erased')
      await expect.poll(async () => JSON.stringify(await readStorage(app.page))).toContain('Erased')
      const eraser = await newTab()
      await eraser.open('/todos')
      await expect(eraser.header).toHaveText(FILLED)

      await eraser.page.evaluate(erase)
      const inCookies = lesson.traits.includes('stateCookies') ? ['7', '2'] : ['0', '0']
      await expect(app.header).toHaveText([...inCookies, '0'])
      await app.page.bringToFront()
      await app.todos.add('New')
      await expect(eraser.todos.titles).toHaveText(['New'])

      await eraser.reload()
      await app.reload()
      for (const tab of [app, eraser]) await expect(tab.todos.titles).toHaveText(['New'])
      await expect(app.header).toHaveText([...inCookies, '1'])
    })
  }

  test('a page out of the browser’s cache does not store what was erased meanwhile', async ({
    app,
    page,
  }) => {
    await app.open('/todos')
    await app.todos.add('Erased')
    await app.reload()
    // Playwright turns that cache off. A tab gets no event for its own removal, as a cached page does not.
    await page.evaluate(() => {
      dispatchEvent(new PageTransitionEvent('pagehide', { persisted: true }))
      localStorage.clear()
      dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }))
    })
    await expect(app.todos.rows).toHaveCount(0)
  })

  test('what a newer version stored is never overwritten, and the page asks for a reload', async ({
    app,
    page,
    newTab,
    lesson,
  }) => {
    const key = `${lesson.folder}:todos`
    const reload = app.message.getByRole('button', { name: 'Reload' })
    await app.open('/todos')
    await app.todos.add('Plan')
    await app.reload()
    const newer = (await readStorage(page))[key].replace(/(version\W+)\d/, '$199')

    // This stands for a tab of the next release, which would replay any change that it is sent.
    const next = await newTab()
    await store(next, lesson, { todos: newer })
    const heard = await next.page.evaluateHandle((name) => {
      const heard = []
      window.channels = [name, 'last message'].map((name) => new BroadcastChannel(name))
      for (const channel of window.channels) channel.onmessage = () => heard.push(channel.name)
      return heard
    }, lesson.folder)
    await expect(reload).toBeVisible()

    await page.bringToFront()
    await app.todos.add('In the old tab')
    await expect(app.message).toContainText('not saving')
    await page.evaluate(() => new BroadcastChannel('last message').postMessage(''))
    await expect.poll(() => heard.jsonValue()).toEqual(['last message'])

    // The server still has the old code, as after a rollback.
    await app.reload()
    await expect(reload).toBeVisible()
    await app.todos.add('In old code')
    await expect(app.message).toContainText('newer version')
    await app.reload()
    const stored = Object.entries(await readStorage(page)).filter(([name]) => name.startsWith(key))
    expect(stored).toEqual([[key, newer]])
  })

  test(
    'a change is stored before the page can reload',
    id('stored-before-reload'),
    async ({ app, page }) => {
      await app.open('/todos')
      // From here on no timer fires in this page, so the reload is sure to come first.
      await page.evaluate(() => {
        window.setInterval = window.setTimeout = () => 1
      })
      await app.todos.add('In a hurry')
      await app.reload()
      await expect(app.todos.rows).toHaveText(['In a hurry'])
      expect(Object.keys(await readStorage(page)).join()).not.toContain('catalogue')
    },
  )
})

test(
  'what two tabs add is kept, as both tabs and a third show',
  tags(
    id('two-tabs-add'),
    needs('survivesReload'),
    lacks('todosInMemory'),
    whereDiffers(
      'features/counter/counter.tsx',
      'features/cart/cart.tsx',
      'features/todos/todos.tsx',
      'store',
    ),
  ),
  async ({ app, newTab, lesson }) => {
    await app.open('/todos')
    const newer = await newTab()
    await fillEverything(newer, 'From the newer tab')
    await app.page.bringToFront()
    await app.todos.add('From the older tab')
    await app.goTo('Cart')
    await app.cart.add('Mug')
    await app.saved()

    const third = await newTab()
    await third.open('/todos')
    if (!lesson.capabilities.followsOtherTabs) await newer.reload()
    for (const tab of [newer, third])
      await expect(tab.todos.titles).toHaveText(['From the newer tab', 'From the older tab'])
    for (const tab of [newer, third]) await expect(tab.header).toHaveText(['7', '3', '2'])
    await expect(app.cart.total).toHaveText('$41.00')
  },
)
