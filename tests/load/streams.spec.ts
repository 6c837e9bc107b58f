import { appendFileSync } from 'node:fs'
import path from 'node:path'
import { appOn } from '../../workshop/contract/app'
import { expect, test } from '../../workshop/contract/fixtures'
import { FAILED_REQUEST } from '../../workshop/contract/network'
import { needs } from '../../workshop/contract/tags'
import { setHidden } from '../../workshop/contract/visibility'
import { copyLesson, removeCopy } from '../copy-lesson'
import { startRelay } from '../database-relay'
import { openEvents } from '../event-stream'

/** A server of the test's own, which tells its subscribers and names its connections. */
async function startCounted({ startInstance, sql }, { database, ...options } = {}) {
  const name = crypto.randomUUID()
  const server = await startInstance({
    databaseUrl: `${database?.url ?? process.env.TEST_DATABASE_URL}?application_name=${name}`,
    env: {
      NODE_OPTIONS: `--require ${JSON.stringify(path.join(__dirname, 'count-subscribers.cjs'))}`,
    },
    ...options,
  })
  const lastLine = () => [...server.log().matchAll(/process (\d+) has (\d+) subscribers/g)].at(-1)
  const listening = `SELECT pid FROM pg_stat_activity WHERE application_name = $1 AND query LIKE 'LISTEN%'`

  return {
    ...server,
    interrupt: () => process.kill(Number(lastLine()[1]), 'SIGINT'),
    hasSubscribers: (count) => expect.poll(() => lastLine()?.[2]).toBe(String(count)),
    listeners: () => sql(listening, [name]),
  }
}

test.describe('event streams', needs('eventStream'), () => {
  test('ten tabs on a plain-http host all follow, and hidden ones hold no stream', async ({
    newVisitor,
    startInstance,
    sql,
  }) => {
    const server = await startCounted({ startInstance, sql })
    const first = await newVisitor({ baseURL: `http://workbook.test:${server.port}` })
    const context = first.page.context()

    async function openTab() {
      const tab = appOn(await context.newPage())
      await tab.open('/counter')
      return tab
    }
    // The first page sets the guest's cookie. All ten are visible, as tiled windows are.
    await first.open('/counter')
    const tabs = [first, ...(await Promise.all(Array.from({ length: 9 }, openTab)))]
    await tabs[0].counter.press('Add')
    for (const tab of tabs) await expect(tab.counter.count).toHaveText('1')

    for (const { page } of tabs) await setHidden(page, true)
    await server.hasSubscribers(0)
    await setHidden(tabs[0].page, false)
    await server.hasSubscribers(1)
    await tabs[0].counter.press('Add')
    await tabs[0].saved()
    await setHidden(tabs[9].page, false)
    await expect(tabs[9].counter.count).toHaveText('2')

    await context.close()
    await server.hasSubscribers(0)
  })

  test('a page catches up after a killed listener, a database outage and a Ctrl-C', async ({
    app,
    server: other,
    newVisitor,
    startInstance,
    sql,
    browserConsole,
  }) => {
    test.skip(process.platform === 'win32', 'Windows cannot send SIGINT to one process.')
    browserConsole.allow(FAILED_REQUEST)
    const database = await startRelay()
    const server = await startCounted({ startInstance, sql }, { database })
    await app.open(`${server.url}/todos`)
    await app.todos.entry.fill('Half a tho')
    const phone = await newVisitor()
    await phone.page.context().addCookies(await app.page.context().cookies())
    await phone.open(`${other.url}/todos`)
    const title = crypto.randomUUID()
    await phone.todos.add('From another instance', title)
    await phone.saved()
    await expect(app.todos.rows).toHaveCount(2)

    // No notification tells of this write, so only catching up can show it.
    const [killed] = await server.listeners()
    await sql(
      `WITH gone AS (DELETE FROM "Todo" WHERE title = $1 RETURNING "ownerId")
      UPDATE "Version" SET value = $1 WHERE "ownerId" IN (SELECT "ownerId" FROM gone)`,
      [title],
    )
    await sql('SELECT pg_terminate_backend($1)', [killed.pid])
    await expect(app.todos.rows).toHaveCount(1)
    await phone.todos.add('After the kill')
    await expect(app.todos.rows).toHaveCount(2)
    expect(await server.listeners()).toHaveLength(1)

    database.takeDown()
    await phone.todos.add('During the outage')
    await phone.saved()
    database.bringBack()
    await expect(app.todos.rows).toHaveCount(3)

    server.interrupt()
    await server.exited
    database.close()
    await phone.todos.add('While it was down')
    await phone.saved()
    await startInstance({ port: server.port })
    await expect(app.todos.rows).toHaveCount(4)
    await expect(app.todos.entry).toHaveValue('Half a tho')
  })

  test('under next dev, saves leave one listening connection', async ({
    lesson,
    startInstance,
    sql,
  }) => {
    test.slow()
    const dir = copyLesson(lesson)
    const server = await startCounted({ startInstance, sql }, { dir, mode: 'dev' })

    for (const save of ['first', 'second', 'third']) {
      appendFileSync(path.join(dir, 'server', 'subscribe.ts'), `console.log('${save} save')\n`)
      await expect(async () => {
        const events = await openEvents(server.url)
        expect(await events.next()).toHaveProperty('version')
        events.close()
        expect(server.log()).toContain(`${save} save`)
      }).toPass()
      await expect.poll(server.listeners).not.toEqual([])
    }
    await server.hasSubscribers(0)
    expect(await server.listeners()).toHaveLength(1)
    await server.stop()
    removeCopy(dir)
  })
})
