import { listLessons } from '../../workshop/catalogue/lessons'
import { appOn } from '../../workshop/contract/app'
import { startApp } from '../../workshop/runtime/servers'
import { reservePort } from '../../workshop/system/reserve-port'
import { openEvents } from '../event-stream'
import { expect, migrate, test } from './support/fixtures'
import { startNginx } from './support/nginx'

test.use({ pooled: true })

const lesson = listLessons().find(({ traits }) => traits.includes('eventStream'))

async function start(databaseUrl, DIRECT_DATABASE_URL, defer) {
  // The lesson may have to be built first.
  test.setTimeout(300_000)
  const env = { DIRECT_DATABASE_URL }
  const instance = await startApp({ dir: lesson.dir, mode: 'prod', databaseUrl, env })
  defer(instance.stop)
  return instance
}

test('behind nginx and PgBouncer, a change reaches a stream on each of two instances', async ({
  url,
  directUrl,
  browser,
  defer,
}) => {
  await migrate(url)
  const instances = [await start(url, directUrl, defer), await start(url, directUrl, defer)]
  const port = await reservePort()
  const nginx = await startNginx(
    port,
    instances.map(({ port }) => port),
  )
  defer(nginx.stop)

  async function newDevice(storageState) {
    const baseURL = `https://localhost:${port}`
    const context = await browser.newContext({ baseURL, storageState, ignoreHTTPSErrors: true })
    defer(() => context.close())
    const device = appOn(await context.newPage())
    await device.open('/counter')
    return device
  }
  const laptop = await newDevice()
  const phone = await newDevice(await laptop.page.context().storageState())
  const [{ name, value }] = await laptop.page.context().cookies()
  const streams = await Promise.all(instances.map(({ url }) => openEvents(url, `${name}=${value}`)))
  const [before] = await Promise.all(streams.map((events) => events.next()))

  await laptop.counter.press('Add')
  await expect(phone.counter.count).toHaveText('1')
  await Promise.all(streams.map((events) => events.after(before)))
  await phone.counter.press('Add')
  await expect(laptop.counter.count).toHaveText('2')
  for (const { log } of instances) expect(log()).not.toContain('Not listening')
})

test('behind PgBouncer with no direct address, the log names the setting', async ({
  url,
  defer,
}) => {
  await migrate(url)
  const instance = await start(url, '', defer)
  const events = await openEvents(instance.url)
  expect(await events.next()).toHaveProperty('version')
  await expect.poll(instance.log).toMatch(/transaction pooler.*set DIRECT_DATABASE_URL/)
})
