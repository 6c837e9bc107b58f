import { FAILED_REQUEST } from '../../workshop/contract/network'
import { expect, test } from './support/fixtures'

/** Opens the page, and waits until its stream listens. */
async function listening(counter, url) {
  const opened = counter.page.waitForResponse(/\/api\/events/)
  await counter.open(url)
  await opened
  return counter
}

test('1, 2. everybody follows one count, each on a database connection of their own', async ({
  counter,
  secondBrowser,
  startInstance,
  sql,
}) => {
  const name = crypto.randomUUID()
  const databaseUrl = `${process.env.TEST_DATABASE_URL}?application_name=${name}`
  const { url } = await startInstance({ databaseUrl })
  await listening(counter, url)
  const stranger = await listening(await secondBrowser(), url)
  await counter.add()
  await expect(stranger.count).toHaveText('1')

  const listeners = `SELECT 1 FROM pg_stat_activity WHERE application_name = $1 AND query LIKE 'LISTEN%'`
  expect(await sql(listeners, [name])).toHaveLength(2)
})

test('3. a change during a gap is missed, until the next one', async ({
  counter,
  secondBrowser,
  startInstance,
  browserConsole,
}) => {
  browserConsole.allow(FAILED_REQUEST)
  const server = await startInstance()
  await listening(counter, server.url)
  const other = await listening(await secondBrowser())
  const refreshes = []
  counter.page.on('request', (request) => request.headers().rsc && refreshes.push(request))

  await server.stop()
  await other.add()
  await expect(other.count).toHaveText('1')
  const reconnected = counter.page.waitForResponse(/\/api\/events/)
  await startInstance({ port: server.port })
  await reconnected
  await expect(counter.count).toHaveText('0')

  await other.add()
  await expect(counter.count).toHaveText('2')
  expect(refreshes).toHaveLength(1)
})

test('4. with six tabs open, Add waits until one is closed', async ({
  counter,
  secondTab,
  secondBrowser,
}) => {
  const tabs = [await listening(counter)]
  while (tabs.length < 6) tabs.push(await listening(await secondTab()))
  const last = tabs.at(-1)
  await Promise.all([last.page.waitForRequest((sent) => sent.method() === 'POST'), last.add()])

  // Another browser has connections of its own. Its later write is the first to be stored.
  const other = await listening(await secondBrowser())
  await other.add()
  await expect(other.count).toHaveText('1')

  await tabs[1].page.close()
  await expect(other.count).toHaveText('2')
  for (const tab of tabs.slice(2)) await tab.page.close()
})
