import { expect, test } from './support/fixtures'
import { appIn, lessonWith, openLive } from './support/live'

// Each of these two has what the other lacks, so one pair shows a yes and a no of both.
test('one lesson is followed by another device, and the other works offline', async ({ page }) => {
  const lessons = [lessonWith('eventStream'), lessonWith('offlineQueue')]
  const [streams, queues] = await openLive(page, lessons, '&try=followsOtherDevices&second=device')
  const devices = page.getByRole('region', { name: 'Second device' })
  const [follows, stays] = [0, 1].map((side) => appIn(devices.nth(side).frameLocator('iframe')))
  const showMe = () => page.getByRole('button', { name: 'Show me' }).click()
  for (const device of [follows, stays]) await expect(device.html).toHaveAttribute('data-ready')

  await showMe()
  for (const pane of [streams, queues]) {
    await expect(pane.readout('request-list')).toContainText(/POST \S+ · 200/)
    await pane.finished('Pressed “Add”')
  }
  await expect(follows.counter.count).toHaveText('1')
  await expect(stays.counter.count).toHaveText('0')

  await page.getByRole('link', { name: 'Does it work offline?' }).click()
  for (const pane of [streams, queues]) await pane.finished('Opened')
  await showMe()
  await expect(streams.readout('trail')).toHaveText('Count 1 → 2 → 1')
  await expect(queues.readout('request-list')).toContainText('POST /api/counter · 200')
  await expect(queues.readout('trail')).toHaveText('Count 1 → 2')
  await expect(streams.readout('request-list')).not.toContainText('POST')

  await test.step('the request is counted however long the network was off', async () => {
    const flipOffline = () => page.getByRole('switch', { name: 'Offline' }).click()
    await queues.finished('Pressed “Add”')
    await flipOffline()
    await queues.counter.press('Add')
    await expect(queues.queued).toBeVisible()
    await queues.finished('Pressed “Add”')
    // The bridge, which is the app's parent, ends an action by this clock.
    await queues.html.evaluate(() => {
      const now = parent.performance.now.bind(parent.performance)
      parent.performance.now = () => now() + 60_000
    })
    await expect(streams.readout('trail')).toHaveText('Count 1 → 2 → 1')
    await flipOffline()
    await expect(queues.readout('request-list')).toContainText('POST /api/counter · 200')
    await expect(queues.readout('trail')).toHaveText('Count 2 → 3')
  })
})
