import { applyOperation, getCounter } from '../../shared/server/counter'
import { DATABASE_IS_DOWN, query, SAVE_IS_UNCONFIRMED } from '../../shared/server/database'
import { writeAs } from '../../shared/server/owner'
import { listProducts } from '../../shared/server/products'
import { expect, migrate, newOwner, onBothRoutes, test, withinTenSeconds } from './support/fixtures'

const add = (owner = newOwner()) => withinTenSeconds(applyOperation(owner, 'add'))
const several = (length, call) => Promise.all(Array.from({ length }, () => call()))
const ADDED = { count: 1, modifier: 1 }
const STORED = 'SELECT count FROM "Counter"'

/** A write that is not in a transaction of its own, as most of Better Auth's are. */
const insert = (prisma) => prisma.counter.create({ data: { ownerId: newOwner(), ...ADDED } })

const sleepInTrigger = (seconds, timing) => `
  CREATE FUNCTION slow() RETURNS trigger LANGUAGE plpgsql
  AS 'BEGIN PERFORM pg_sleep(${seconds}); RETURN NULL; END';
  CREATE CONSTRAINT TRIGGER slow AFTER INSERT OR UPDATE ON "Counter" ${timing}
  FOR EACH ROW EXECUTE FUNCTION slow()`

test.beforeEach(async ({ url, relay, useDatabase }) => {
  await migrate(url)
  await useDatabase(relay.url)
  await listProducts()
})

onBothRoutes(() => {
  test('with a table locked, refused writes stop in the server, and the next visitor does not store them', async ({
    hold,
    sql,
    serverRests,
  }) => {
    const unlock = await hold('LOCK TABLE "Counter" IN SHARE MODE')
    const owner = newOwner()
    // Its last statement starts late, so that only a cancel request can stop it in time.
    const late = async (tx) => {
      await tx.$executeRaw`SELECT pg_sleep(5)`
      await insert(tx)
    }

    const answers = await Promise.all([
      several(4, () => add(owner)),
      several(4, () => withinTenSeconds(writeAs(newOwner(), late))),
      withinTenSeconds(query(insert)),
    ])
    expect(answers.flat()).toEqual(Array(9).fill(DATABASE_IS_DOWN))
    await serverRests()

    await unlock()
    expect(await several(10, add)).toEqual(Array(10).fill(ADDED))
    expect(await sql(STORED)).toHaveLength(10)
  })

  test('with the pool full, all are refused in time, and the server never has more than the pool', async ({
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
    void Promise.all([several(6, read), several(6, add)]).then((all) => (answers = all.flat()))
    const watch = async () => ((most = Math.max(most, await count())), answers)
    await expect.poll(watch, { intervals: [10] }).toEqual(Array(12).fill(DATABASE_IS_DOWN))

    await serverRests()
    expect(most).toBe(3)
    await unlock()
    expect(await add()).toEqual(ADDED)
    expect(await sql(STORED)).toHaveLength(1)
  })

  for (const direction of ['requests', 'answers']) {
    test(`a write is not stored when its ${direction} arrive after it was refused`, async ({
      relay,
      sql,
      serverRests,
    }) => {
      await several(2, () => query((prisma) => prisma.$executeRaw`SELECT pg_sleep(0.1)`))
      relay.stallAt('INSERT', direction)
      const answers = await Promise.all([add(), withinTenSeconds(query(insert))])
      expect(answers).toEqual([DATABASE_IS_DOWN, DATABASE_IS_DOWN])

      relay.recover()
      await serverRests()
      expect(await add()).toEqual(ADDED)
      expect(await sql(STORED)).toHaveLength(1)
    })
  }

  test('a write whose COMMIT is not answered is not called a failure, unlike the one queued behind it', async ({
    relay,
    sql,
  }) => {
    const owner = newOwner()
    relay.stallAt('COMMIT', 'answers')
    expect(await several(2, () => add(owner))).toEqual([SAVE_IS_UNCONFIRMED, DATABASE_IS_DOWN])
    relay.recover()
    expect(await sql(STORED)).toEqual([{ count: 1 }])
  })

  test('a COMMIT that stalls in the server is cancelled', async ({ sql, serverRests }) => {
    await sql(sleepInTrigger(60, 'INITIALLY DEFERRED'))
    expect(await add()).toBe(SAVE_IS_UNCONFIRMED)
    await serverRests()
    expect(await sql(STORED)).toEqual([])
  })
})

test('a COMMIT that is held on its way is not called a failure, and the server frees the visitor’s lock', async ({
  relay,
  serverRests,
}) => {
  relay.stallAt('COMMIT', 'requests', 'answers')
  expect(await add()).toBe(SAVE_IS_UNCONFIRMED)
  await serverRests(10_000)
})

test('a read stops in the server even when no cancel request can reach it', async ({
  relay,
  hold,
  connections,
  serverRests,
}) => {
  await hold('LOCK TABLE "Product"')
  const answer = withinTenSeconds(listProducts())
  await expect.poll(connections).toContain('active')
  relay.fallSilent()
  expect(await answer).toBe(DATABASE_IS_DOWN)
  await serverRests()
})

test('work that stalls after one of its writes was stored is not called a failure', async ({
  hold,
}) => {
  await hold('LOCK TABLE "Product"')
  const work = async (prisma) => [await insert(prisma), await prisma.product.count()]
  expect(await withinTenSeconds(query(work))).toBe(SAVE_IS_UNCONFIRMED)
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
  await serverRests()
  expect(await sql(STORED)).toEqual([{ count: confirmed }])
})

test('work that resumes after it was refused stores nothing', async ({ sql }) => {
  let resume
  let resumed
  const paused = new Promise((resolve) => (resume = resolve))
  const answer = query((prisma) => (resumed = paused.then(() => insert(prisma))))
  expect(await withinTenSeconds(answer)).toBe(DATABASE_IS_DOWN)

  resume()
  await expect(resumed).rejects.toThrow('in time')
  expect(await sql(STORED)).toEqual([])
})

test('an open transaction is not committed once the work that it is part of was refused', async ({
  url,
  useDatabase,
  sql,
}) => {
  await useDatabase(`${url}?statement_timeout=1000`)
  let resume
  let transaction
  const paused = new Promise((resolve) => (resume = resolve))
  const answer = query((prisma) => {
    transaction = prisma.$transaction((tx) => insert(tx).then(() => paused))
    return Promise.all([transaction, prisma.$executeRaw`SELECT pg_sleep(5)`])
  })
  await expect(answer).rejects.toThrow(DATABASE_IS_DOWN)

  resume()
  await expect(transaction).rejects.toThrow()
  expect(await sql(STORED)).toEqual([])
})

test('reads and writes that wait in PgBouncer’s own queue are stopped too', async ({
  pgbouncer,
  useDatabase,
  hold,
  sql,
  serverRests,
}) => {
  await useDatabase((await pgbouncer('default_pool_size = 3')).url)
  const unlock = await hold('LOCK TABLE "Counter"')
  const read = () => withinTenSeconds(query((prisma) => prisma.counter.count()))
  const answers = await Promise.all([several(5, read), several(5, add)])
  expect(answers.flat()).toEqual(Array(10).fill(DATABASE_IS_DOWN))

  await serverRests()
  await unlock()
  expect(await add()).toEqual(ADDED)
  expect(await sql(STORED)).toHaveLength(1)
})
