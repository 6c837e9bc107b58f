import { gzipSync } from 'node:zlib'
import { SLOW_DELAY } from '../../workshop/site/apps/scene'
import { devTest, expect, expectAccessible, test } from './support/fixtures'
import { appIn, openLive, pairFor } from './support/live'

const flip = (page, name) => page.getByRole('switch', { name }).click()

/** The size of both bodies on the wire. Playwright unzips a response, so it is zipped again here. */
async function bodyBytes(request) {
  const response = await request.response()
  const body = await response.body()
  const sent = response.headers()['content-encoding'] === 'gzip' ? gzipSync(body) : body
  return Number(await request.headerValue('content-length')) + sent.length
}

test('one lesson forgets on a reload, and the next does not', async ({ page }) => {
  const [forgets, keeps] = await openLive(page, pairFor('survivesReload'))
  await page.getByRole('button', { name: 'Show me' }).click()

  await expect(forgets.readout('trail')).toHaveText('Count 1 → 0')
  await keeps.finished('Reloaded')
  await expect(forgets.counter.count).toHaveText('0')
  await expect(keeps.counter.count).toHaveText('1')
  await expectAccessible(page)

  await page.getByRole('button', { name: 'Start over' }).click()
  await keeps.finished('Started over')
  await expect(keeps.counter.count).toHaveText('0')
})

devTest(
  'linked input repeats links, typing, ticks and edits, in both directions',
  async ({ page }) => {
    const panes = await openLive(page, pairFor('survivesReload'))
    const [left, right] = panes
    const expectTitles = async (titles) => {
      for (const { todos } of panes) await expect(todos.titles).toHaveText(titles)
    }

    await left.follow('Todos')
    await expect(page).toHaveURL(/path=%2Ftodos/)
    await expect(left.todos.entry).toBeFocused()
    await page.keyboard.type('Milk\nMilk\nBread\n')
    await expectTitles(['Milk', 'Milk', 'Bread'])

    await right.todos.toggle('Milk').last().click()
    await expect(left.todos.rows).toHaveClass(['', 'completed', ''])
    for (const pane of panes) {
      await pane.finished('Pressed “Milk”')
      await expect(pane.readout('view-list').getByText(/^TodoRow/)).toHaveText('TodoRow')
      await expect(pane.readout('requests')).toHaveText('0')
    }

    await right.todos.titles.last().dblclick()
    await right.todos.editor.fill('Rolls')
    await right.todos.left.click()
    await expectTitles(['Milk', 'Milk', 'Rolls'])

    await flip(page, 'Linked input')
    await expect(page).toHaveURL(/linked=off/)
    for (const name of ['Figures', 'Smallest']) {
      await expect(page.getByRole('link', { name, exact: true })).toHaveAttribute(
        'href',
        /linked=off/,
      )
    }
    await left.todos.delete('Rolls')
    await flip(page, 'Linked input')
    await right.todos.toggle('Rolls').click()
    await expect(left.readout('note')).toContainText('Not repeated')
    await expect(left.todos.rows).toHaveClass(['', 'completed'])
    await expect(right.todos.rows).toHaveClass(['', 'completed', 'completed'])

    await page.getByRole('button', { name: 'Reload both' }).click()
    await right.finished('Reloaded')
    await expect(right.readout('view-list')).toContainText(/TodoRow ×\d/)
  },
)

test('a write to local storage can be failed, once', async ({ page }) => {
  const [, stores] = await openLive(page, pairFor('survivesReload'))
  const stored = () => stores.counter.count.evaluate(() => JSON.stringify(localStorage))
  const before = await stored()

  await flip(page, 'Fail the next write')
  await expect(stores.readout('note')).toHaveText('Its next write will fail.')
  await stores.counter.press('Add')
  await expect(stores.readout('note')).toContainText('local storage failed')
  await expect(page.getByRole('switch', { name: 'Fail the next write' })).not.toBeChecked()
  expect(await stored()).toBe(before)

  await stores.counter.press('Add')
  await expect.poll(stored).not.toBe(before)
})

test('on a lesson page the app is not measured, and reloads where it is', async ({
  page,
  site,
}) => {
  const [forgets] = pairFor('survivesReload')
  await page.goto(`/lessons/${forgets.folder}`)
  const app = appIn(page.frameLocator('iframe'))
  await expect(app.html).toHaveAttribute('data-ready')
  await app.follow('Counter')
  await app.counter.press('Add')
  await expect(app.counter.count).toHaveText('1')
  await expect(page.locator('[data-address]')).toHaveText(
    `localhost:${site.port + forgets.number}/counter`,
  )

  await page.getByRole('button', { name: 'Reload the app' }).click()
  await expect(app.counter.count).toHaveText('0')
  const { body } = await site.request('/', {
    port: site.port + forgets.number,
    headers: { 'sec-fetch-dest': 'iframe' },
  })
  expect(body).not.toContain('attachToApp')
  await expectAccessible(page)
})

devTest('on a slow network one lesson flashes, and the next does not', async ({ page }) => {
  await page.addInitScript(() => {
    window.painted = new Set()
    requestAnimationFrame(function record() {
      const count = document.querySelector('[data-testid=count]')
      if (count?.checkVisibility() && count.textContent) window.painted.add(count.textContent)
      requestAnimationFrame(record)
    })
  })
  const [flashes, steady] = await openLive(page, pairFor('stateInHtml'))
  await page.getByRole('button', { name: 'Show me' }).click()
  await expect(page.getByRole('switch', { name: 'Slow network' })).toBeChecked()

  await expect(flashes.readout('trail')).toHaveText('Count 1 → 0 → 1')
  await steady.finished('Reloaded')
  await expect(steady.readout('trail')).toHaveText('Count stayed 1')

  // The wrong count was really on the screen, and not only in a hidden page.
  const painted = ({ counter }) => counter.count.evaluate(() => [...window.painted])
  await expect.poll(() => painted(flashes)).toEqual(['0', '1'])
  expect(await painted(steady)).toEqual(['1'])

  const waited = await steady.counter.count.evaluate(
    () => performance.getEntriesByType('navigation')[0].responseStart,
  )
  expect(waited).toBeGreaterThan(SLOW_DELAY * 0.9)
})

test('with JavaScript off one lesson stands still, and the next works', async ({
  page,
  expectedErrors,
}) => {
  expectedErrors.push(/Blocked script execution .* sandboxed/)
  const [still, works] = await openLive(page, pairFor('worksWithoutJavaScript'), '&js=off')
  await works.counter.press('Add')
  await expect(works.counter.count).toHaveText('1')
  await expect(works.readout('request-list')).toContainText('POST /counter')
  await expect(works.readout('views')).toHaveText('0')
  await expect(still.header.first()).not.toHaveText('1')
  expect(await works.counter.count.evaluate(() => matchMedia('(scripting: none)').matches)).toBe(
    true,
  )

  // Input is linked without scripts too, and switching them on does not post the form again.
  await still.follow('State Workbook')
  await expect(page).toHaveURL(/path=%2F(&|$)/)
  await still.follow('Counter')
  await works.finished('Counter')
  await works.counter.press('Add')
  await expect(works.counter.count).toHaveText('2')
  await flip(page, 'JavaScript off')
  await expect(works.html).toHaveAttribute('data-ready')
  await expect(works.counter.count).toHaveText('2')
})

test('requests and bytes are those on the wire, and a failed write is rolled back', async ({
  page,
  expectedErrors,
}) => {
  const panes = await openLive(page, pairFor('worksWithoutJavaScript'))
  const [api] = panes
  const requests = []
  const origin = await api.counter.count.evaluate(() => location.origin)
  page.on('request', (request) => request.url().startsWith(origin) && requests.push(request))

  await api.counter.press('Add')
  for (const pane of panes) {
    await expect(pane.readout('request-list')).toContainText(/POST \S+ · 200/)
    await pane.finished('Pressed “Add”')
  }
  await expect(async () => {
    const bodies = await Promise.all(requests.map(bodyBytes))
    expect(await api.readout('requests').textContent()).toBe(String(requests.length))
    expect(await api.readout('bytes').textContent()).toBe(
      `${bodies.reduce((sum, size) => sum + size)} B`,
    )
  }).toPass({ timeout: 30_000 })

  expectedErrors.push(/503/)
  await flip(page, 'Fail the next write')
  await expect(api.readout('note')).toHaveText('Its next write will fail.')
  await api.counter.press('Add')
  for (const pane of panes) {
    await expect(pane.readout('trail')).toHaveText('Count 1 → 2 → 1')
    await pane.finished('Pressed “Add”')
  }

  await page.getByRole('button', { name: 'Reload both' }).click()
  for (const pane of panes) {
    await pane.finished('Reloaded')
    await expect(pane.counter.count).toHaveText('1')
  }
})

devTest('two smallest versions run side by side, with linked input', async ({ page }) => {
  const [forgets, keeps] = await openLive(page, pairFor('survivesReload'), '&app=minimal')
  await forgets.counter.press('Add')
  await expect(keeps.readout('trail')).toHaveText('Count 0 → 1')

  await page.getByRole('button', { name: 'Reload both' }).click()
  await expect(forgets.readout('trail')).toHaveText('Count 1 → 0')
  await keeps.finished('Reloaded')
  await expect(keeps.counter.count).toHaveText('1')
})
