import { expect } from './fixtures'

/** A count that is only in memory is in no other tab, and is gone after a reload. */
export async function expectOneTabsMemory({ counter, secondTab }) {
  await counter.open()
  await counter.add()
  await expect(counter.count).toHaveText('1')

  // Adding shows that the page has started, and from which count.
  const other = await secondTab()
  await other.open()
  await other.add()
  await expect(other.count).toHaveText('1')

  await counter.page.reload()
  await counter.add()
  await expect(counter.count).toHaveText('1')
}

/** Each tab stores its own count, so the last to write wins. `expectStored` waits for a write. */
export async function expectOlderTabToWin({ counter, secondTab }, expectStored) {
  const other = await secondTab()
  await other.open()
  await other.ready()
  await counter.open()

  await counter.add(3)
  await expectStored(3)
  await other.add()
  await expect(other.count).toHaveText('1')
  await expectStored(1)

  await counter.page.reload()
  await expect(counter.count).toHaveText('1')
}

export async function expectOneCountForAll({ counter, secondBrowser }) {
  await counter.open()
  await counter.add()
  await expect(counter.count).toHaveText('1')

  const stranger = await secondBrowser()
  await stranger.open()
  await expect(stranger.count).toHaveText('1')
}

export const nextWrite = (page) => page.waitForRequest((request) => request.method() === 'POST')
