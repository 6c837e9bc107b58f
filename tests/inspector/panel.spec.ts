import { listLessons } from '../../workshop/catalogue/lessons'
import { submitTodos } from '../../workshop/contract/seed'
import { MAX_ENTRIES } from '../../workshop/site/inspector/protocol'
import { expectAccessible } from '../site/support/fixtures'
import { lessonWith, openLive } from '../site/support/live'
import { expect, test } from './support/fixtures'
import { followValues } from './support/follow-values'

// In one worker, whose site then compiles each of these lessons once.
test.describe.configure({ mode: 'default' })

const buildTest = test.extend({ mode: 'prod' })

const counterOf = (lesson, scene = '') => `/lessons/${lesson.id}?path=/counter&inspect=on${scene}`

test('a reload can be read step by step, and a value leads to what changed it', async ({
  page,
  app,
  inspector,
}) => {
  await page.goto(counterOf(lessonWith('reduxPersist')))
  await app.ready()
  await app.counter.press('Add')
  await expect(
    inspector.place('storage').locator('[data-changed]', { hasText: 'counter' }),
  ).toHaveText(/counter \{count: 1/)

  await page.getByRole('button', { name: 'Reload the app' }).click()
  await inspector.expectOrder('Reloaded /counter', [
    /^Request GET \/counter/,
    /^Answer 200/,
    /^Render The server’s HTML shows count 0/,
    /^Render Hydration/,
    /^Action persist\/REHYDRATE counter/,
    /^Store counter.count 0 → 1/,
    /^Render count 0 → 1/,
  ])

  await inspector
    .place('store')
    .getByRole('button', { name: /^counter/ })
    .press('Enter')
  await expect(inspector.group('Pressed “Add”').getByTestId('timeline-entry')).toHaveText([
    'Action counter/operationApplied',
    'Store counter.count 0 → 1',
  ])

  // The timeline is one stop for Tab, and the arrow keys move in it.
  await inspector.root.getByRole('button', { name: 'Show all' }).press('Enter')
  await page.keyboard.press('Tab')
  await page.keyboard.press('Tab')
  await expect(inspector.entries.last().getByRole('button')).toBeFocused()
  await page.keyboard.press('Home')
  await page.keyboard.press('Enter')
  await expect(inspector.entries.first()).toContainText(
    /Store counter.count 0 1.*"operation": "add"/s,
  )
  await expect(inspector.place('store').locator('[data-changed]')).toHaveText(/^counter/)
  await inspector.place('store').getByRole('button', { name: 'Unfold counter' }).press('Enter')
  await expect(inspector.place('store').locator('[data-changed]')).toHaveText('count 1')
  await expectAccessible(page)

  await page.reload()
  await expect(inspector.entry('counter/operationApplied')).toBeAttached()
  await app.ready()

  await page.getByRole('button', { name: 'Start over' }).click()
  await expect(inspector.copies('count')).toContainText('Store 0=Storage 0')
  await expect(inspector.entry('counter/operationApplied')).toHaveCount(0)
})

test('a tab that differs from storage is marked, and renders are outlined', async ({
  page,
  app,
  second,
  inspector,
  flip,
}) => {
  await page.goto(counterOf(lessonWith('reduxPersist'), '&second=tab'))
  await Promise.all([app.ready(), second.ready()])
  await second.counter.press('Add')
  await expect(inspector.copies('count')).toHaveText('CountScreen 1=Store 1=Storage 1=First tab 1')

  // An outline fades, so it is recorded as it is drawn.
  const outlined = await app.frame.locator('html').evaluateHandle((html) => {
    const names = []
    new MutationObserver(() => {
      const boxes = html.querySelector('workbook-renders')?.shadowRoot.children ?? []
      names.push(...[...boxes].map(({ title }) => title))
    }).observe(html, { childList: true })
    return names
  })
  await app.counter.press('Add')
  // Only what is in view is outlined, and the click may have scrolled the header out of this frame.
  await expect.poll(() => outlined.jsonValue()).toContain('Count')

  await second.frame.locator('html').evaluate(() => {
    const key = Object.keys(localStorage).find((key) => key.endsWith(':cart'))
    const items = JSON.stringify([{ productId: 1, quantity: 5 }])
    localStorage.setItem(key, JSON.stringify({ ...JSON.parse(localStorage[key]), items }))
  })
  await expect(inspector.copies('cart')).toHaveText(/Copies disagree\s*Screen 0=Store 0≠Storage 5/)
  await expect(inspector.place('storage')).toHaveAttribute('data-disagree')
  await expectAccessible(page)

  await flip('Inspect')
  await expect(inspector.root).toHaveCount(0)
  await flip('Inspect')
  await expect(inspector.copies('count')).toContainText('Store 2=Storage 2')
})

buildTest('the timeline forgets its oldest entries', async ({ page, app, inspector }) => {
  await page.goto(`/lessons/${lessonWith('reduxPersist').id}?path=/todos&inspect=on`)
  await app.ready()
  await app.todos.add('The first')
  await expect(inspector.entry('The first')).toBeAttached()

  await submitTodos(
    app,
    Array.from({ length: MAX_ENTRIES }, (_, index) => `Todo ${index}`),
  )
  await expect(inspector.copies('todos')).toContainText(`Storage ${MAX_ENTRIES + 1}`)
  await expect(inspector.entries.filter({ hasText: 'The first' })).toHaveCount(0)
  expect(await inspector.entries.count()).toBeLessThanOrEqual(MAX_ENTRIES)
})

test('a value of a Zustand store shows where it lives, and a failed write in its order', ({
  page,
  app,
  inspector,
  flip,
}) => followValues(lessonWith('zustandPersist'), { page, app, inspector, flip }))

test('a Redux DevTools extension still gets every store and action', async ({
  page,
  app,
  inspector,
}) => {
  // What the extension puts in every frame, reduced to a log.
  await page.addInitScript(() => {
    const heard = (window.extensionHeard = [])
    const instrument = (createStore) => (reducer, preloaded) =>
      createStore((state, action) => (heard.push(action.type), reducer(state, action)), preloaded)
    window.__REDUX_DEVTOOLS_EXTENSION_COMPOSE__ =
      () =>
      (...enhancers) =>
      (createStore) =>
        [...enhancers, instrument].reduceRight((create, enhance) => enhance(create), createStore)
    window.__REDUX_DEVTOOLS_EXTENSION__ = Object.assign(() => instrument, {
      connect: () => ({ init() {}, subscribe() {}, send: ({ type }) => heard.push(type) }),
    })
  })

  for (const trait of ['reduxPersist', 'zustandPersist']) {
    await page.goto(counterOf(lessonWith(trait)))
    await app.ready()
    await app.counter.press('Add')
    const action = inspector.group('Pressed “Add”').locator('[data-kind=action] .entry-label')
    await expect(action).toHaveText(/\w/)
    const heard = await app.frame.locator('html').evaluate(() => window.extensionHeard)
    expect(heard).toContain(await action.textContent())
  }
})

buildTest(
  'with JavaScript off it shows the form’s request, its SQL and the row',
  async ({ page, app, inspector }) => {
    await page.goto(counterOf(lessonWith('serverActions'), '&js=off'))
    await inspector.place('cookie').waitFor()
    await app.counter.press('Add')
    await inspector.expectOrder('Posted a form to /counter', [
      /^Request POST/,
      /^SQL INSERT INTO "Counter"/,
      /^Database Counter = \{count: 1/,
      /^Answer 200/,
    ])
    expect(await inspector.placesWith('count: 1')).toEqual(['database'])
  },
)

test('each app of the live comparison has an inspector of its own', async ({ page }) => {
  const [first] = await openLive(
    page,
    [listLessons()[0], lessonWith('reduxPersist')],
    '&inspect=on',
  )
  await first.counter.press('Add')
  await expect(page.getByTestId('inspector').locator('[data-copies=count]')).toHaveText([
    'CountScreen 1=Component 1',
    'CountScreen 1=Store 1=Storage 1',
  ])
  await expect(page.getByRole('group', { name: 'Pressed “Add”' })).toHaveCount(2)
})
