import { once } from 'node:events'
import http from 'node:http'
import https from 'node:https'
import { DATABASE_IS_DOWN } from '../../shared/server/query'
import { listLessons } from '../../workshop/catalogue/lessons'
import { signIn, signOut, signUp } from '../../workshop/contract/accounts'
import { appOn, FILLED, fillEverything, UNTOUCHED } from '../../workshop/contract/app'
import { startApp } from '../../workshop/runtime/servers'
import { reservePort } from '../../workshop/system/reserve-port'
import { expect, migrate, test } from './support/fixtures'
import { startNginx } from './support/nginx'

test.use({ pooled: true })

test('two instances behind the documented nginx, on PgBouncer and a schema, serve one visitor and survive a locked table', async ({
  url,
  browser,
  defer,
  sql,
  hold,
  serverRests,
}) => {
  // The lesson may have to be built first.
  test.setTimeout(300_000)
  const { dir } = listLessons().find(({ traits }) => traits.includes('accounts'))
  const databaseUrl = `${url}?schema=lessons`
  await migrate(databaseUrl)

  const port = await reservePort()
  const baseURL = `https://localhost:${port}`
  const env = { BETTER_AUTH_URL: baseURL }
  const instances = []
  while (instances.length < 2) {
    instances.push(await startApp({ dir, mode: 'prod', databaseUrl, env }))
    defer(instances.at(-1).stop)
  }
  const ports = instances.map(({ port }) => port)
  const nginx = await startNginx(port, ports)
  defer(nginx.stop)

  async function newVisitor(javaScriptEnabled) {
    const context = await browser.newContext({
      baseURL,
      javaScriptEnabled,
      ignoreHTTPSErrors: true,
    })
    defer(() => context.close())
    return appOn(await context.newPage(), { scripts: javaScriptEnabled })
  }
  const [first, second] = [await newVisitor(true), await newVisitor(false)]
  const secureFlags = async () => (await first.page.context().cookies()).map(({ secure }) => secure)

  await test.step('a guest signs up, and finds the same state in another browser', async () => {
    await fillEverything(first)
    expect(new Set(await secureFlags())).toEqual(new Set([true]))
    const email = await signUp(first)
    await expect(first.header).toHaveText(FILLED)
    expect(new Set(await secureFlags())).toEqual(new Set([true]))
    expect(await sql('SELECT email FROM lessons."User"')).toEqual([{ email }])

    await signIn(second, email)
    await expect(second.header).toHaveText(FILLED)
    await signOut(second)
    await expect(second.header).toHaveText(UNTOUCHED)
    for (const port of ports) expect(nginx.accessLog()).toContain(`127.0.0.1:${port}`)
  })

  await test.step('the next visitor does not store a write that was refused', async () => {
    await first.open('/counter')
    await second.open('/counter')
    const unlock = await hold('LOCK TABLE lessons."Counter" IN SHARE MODE')
    await first.counter.press('Add')
    await expect(first.message).toContainText(DATABASE_IS_DOWN)
    await serverRests()
    await unlock()

    for (const count of ['1', '2']) {
      await second.counter.press('Add')
      await expect(second.counter.count).toHaveText(count)
    }
    await first.reload()
    await expect(first.header).toHaveText(FILLED)
  })

  await test.step('one instance serves when the other has stopped', async () => {
    await instances[0].stop()
    for (const count of ['14', '21']) {
      await first.counter.press('Add')
      await first.reload()
      await expect(first.counter.count).toHaveText(count)
    }
  })
})

test('the documented nginx passes on the public host, large cookies and the start of a stream', async ({
  defer,
}) => {
  const cookie = `state=${'x'.repeat(4090)}`
  // It never ends its response, so a proxy that buffered would pass nothing on.
  const upstream = http.createServer((request, response) => {
    response.setHeader('set-cookie', cookie).write(JSON.stringify(request.headers))
  })
  await once(upstream.listen(0, '127.0.0.1'), 'listening')
  defer(() => upstream.close().closeAllConnections())
  const port = await reservePort()
  const nginx = await startNginx(port, [upstream.address().port, upstream.address().port])
  defer(nginx.stop)

  const host = `localhost:${port}`
  const request = https.get(`https://127.0.0.1:${port}`, {
    ca: nginx.certificate,
    servername: 'localhost',
    headers: { host, 'x-forwarded-host': 'elsewhere.example' },
  })
  const [response] = await once(request, 'response')
  const [firstPart] = await once(response, 'data')
  request.destroy()

  expect(response.headers['set-cookie']).toEqual([cookie])
  expect(JSON.parse(firstPart)).toMatchObject({
    host,
    'x-forwarded-host': host,
    'x-forwarded-proto': 'https',
  })
})
