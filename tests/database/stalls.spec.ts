import { applyOperation, getCounter, setModifier } from '../../shared/server/counter'
import { prisma, withLock } from '../../shared/server/prisma'
import { listProducts } from '../../shared/server/products'
import { DATABASE_IS_DOWN, SAVE_IS_UNCONFIRMED } from '../../shared/server/query'
import { expect, migrate, newOwner, onBothRoutes, test, withinTenSeconds } from './support/fixtures'

const add = (owner = newOwner()) => withinTenSeconds(applyOperation(owner, 'add'))
const several = (length, call) => Promise.all(Array.from({ length }, () => call()))
const ADDED = { count: 1, modifier: 1 }
const STORED = 'SELECT count FROM "Counter"'
const insert = () => prisma.counter.create({ data: { ownerId: newOwner(), ...ADDED } })

const sleepInTrigger = (seconds, timing) => `
  CREATE FUNCTION slow() RETURNS trigger LANGUAGE plpgsql
  AS 'BEGIN PERFORM pg_sleep(${seconds}); RETURN NULL; END';
  CREATE CONSTRAINT TRIGGER slow AFTER INSERT OR UPDATE ON "Counter" ${timing}
  FOR EACH ROW WHEN (NEW.count > 0) EXECUTE FUNCTION slow()`

test.beforeEach(async ({ url, relay, useDatabase }) => {
  await migrate(url)
  await useDatabase(relay.url)
  await listProducts()
})

onBothRoutes(() => {
  test('with a table locked, a failed write is never stored, and one that may be stored says so', async ({
    hold,
    sql,
    serverRests,
  }) => {
    const unlock = await hold('LOCK TABLE "Counter" IN SHARE MODE')
    const [one, other] = [newOwner(), newOwner()]
    // Its last statement starts late, so it is still waiting when the lock is freed.
    const late = async () => {
      await prisma.$executeRaw`SELECT pg_sleep(5)`
      await insert()
    }

    const [sent, ...failed] = await Promise.all([
      withinTenSeconds(setModifier(one, 5)),
      withinTenSeconds(setModifier(one, 6)),
      several(4, () => add(other)),
      withinTenSeconds(withLock(newOwner(), late)),
    ])
    expect(sent).toBe(SAVE_IS_UNCONFIRMED)
    expect(failed.flat()).toEqual(Array(6).fill(DATABASE_IS_DOWN))

    await unlock()
    await serverRests()
    expect(await sql('SELECT modifier FROM "Counter"')).toEqual([{ modifier: 5 }])
    expect(await several(10, add)).toEqual(Array(10).fill(ADDED))
    expect(await sql(STORED)).toHaveLength(11)
  })

  test('with the pool full, all fail in time, and the server never has more than the pool', async ({
    url,
    useDatabase,
    hold,
    sql,
    connections,
    serverRests,
    pooled,
  }) => {
    await useDatabase(`${url}?connection_limit=3`)
    // Those that PgBouncer keeps idle are its own, and not the instance's.
    const count = async () => (await connections()).filter((s) => !pooled || s !== 'idle').length
    await expect.poll(count).toBe(0)
    const unlock = await hold('LOCK TABLE "Counter"')

    let answers
    let most = 0
    const read = () => withinTenSeconds(getCounter(newOwner()))
    void Promise.all([several(6, add), several(6, read)]).then((all) => (answers = all.flat()))
    const watch = async () => ((most = Math.max(most, await count())), answers)
    await expect.poll(watch, { intervals: [50] }).toEqual(Array(12).fill(DATABASE_IS_DOWN))
    expect(most).toBe(3)

    await unlock()
    await serverRests()
    expect(await add()).toEqual(ADDED)
    expect(await sql(STORED)).toHaveLength(1)
  })

  test('a write whose COMMIT gets no response is not called a failure, unlike the one queued behind it', async ({
    relay,
    sql,
  }) => {
    const owner = newOwner()
    relay.stallAt('COMMIT', 'answers')
    expect(await several(2, () => add(owner))).toEqual([SAVE_IS_UNCONFIRMED, DATABASE_IS_DOWN])
    relay.recover()
    expect(await sql(STORED)).toEqual([{ count: 1 }])
  })

  test('a connection that pg gave up on is not lent to the next visitor', async ({
    url,
    useDatabase,
    hold,
    sql,
  }) => {
    await useDatabase(`${url}?connection_limit=1&query_timeout=1500`)
    const unlock = await hold('LOCK TABLE "Counter"')
    await expect(withLock(newOwner(), insert)).rejects.toThrow(DATABASE_IS_DOWN)
    await unlock()
    expect(await add()).toEqual(ADDED)
    expect(await sql(STORED)).toHaveLength(1)
  })
})

for (const direction of ['requests', 'answers']) {
  test(`when a write’s ${direction} are held, the server frees its lock, and it is not stored later`, async ({
    relay,
    sql,
    serverRests,
  }) => {
    const owner = newOwner()
    relay.stallAt('INSERT', direction)
    expect(await add(owner)).toBe(DATABASE_IS_DOWN)
    await serverRests()

    relay.recover()
    expect(await add(owner)).toEqual(ADDED)
    expect(await sql(STORED)).toHaveLength(1)
  })
}

test('a COMMIT that stalls in the server is not called a failure', async ({ sql }) => {
  await sql(sleepInTrigger(10, 'INITIALLY DEFERRED'))
  expect(await add()).toBe(SAVE_IS_UNCONFIRMED)
})

test('on a silent network every request ends in time, and the next works once it is back', async ({
  relay,
  sql,
}) => {
  const owner = newOwner()
  relay.fallSilent()
  const answers = await Promise.all([withinTenSeconds(listProducts()), add(owner), add(owner)])
  expect(answers).toEqual(Array(3).fill(DATABASE_IS_DOWN))

  relay.recover()
  expect(await add(owner)).toEqual(ADDED)
  expect(await sql(STORED)).toHaveLength(1)
})

test('a write that found no server is a failure, not an unknown', async ({
  relay,
  useDatabase,
}) => {
  await relay.close()
  // `localhost` has two addresses, and Node reports their errors as one.
  for (const url of [relay.url, relay.url.replace('127.0.0.1', 'localhost')]) {
    await useDatabase(url)
    await expect(setModifier(newOwner(), 2)).rejects.toThrow(DATABASE_IS_DOWN)
  }
})

test('a queue of slow writes ends in time, and stores just those that it confirmed', async ({
  sql,
  serverRests,
}) => {
  await sql(sleepInTrigger(3, 'NOT DEFERRABLE'))
  const owner = newOwner()
  const answers = await several(6, () => add(owner))
  const confirmed = answers.filter((answer) => answer.count).length

  expect(confirmed).toBeGreaterThan(0)
  expect(answers.slice(confirmed)).toEqual(Array(6 - confirmed).fill(DATABASE_IS_DOWN))
  await serverRests(5000)
  expect(await sql(STORED)).toEqual([{ count: confirmed }])
})

test('one visitor’s burst of stalled reads and writes leaves connections for the others', async ({
  hold,
}) => {
  const owner = newOwner()
  await add(owner)
  const unlock = await hold('SELECT FROM "Counter" FOR UPDATE; LOCK TABLE "Todo"')
  const burst = Promise.all([
    several(30, () => applyOperation(owner, 'add')),
    several(30, () => setModifier(owner, 1)),
    several(30, () => prisma.todo.count({ where: { ownerId: owner } })),
  ])

  expect(await add()).toEqual(ADDED)
  expect(await prisma.product.count()).toBe(12)
  await unlock()
  await burst
  expect(await getCounter(owner)).toEqual({ count: 31, modifier: 1 })
})
