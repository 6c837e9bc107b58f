import { readFileSync } from 'node:fs'
import path from 'node:path'
import { addToCart, getCart } from '../../shared/server/cart'
import { applyOperation, getCounter } from '../../shared/server/counter'
import { withIdempotencyKey } from '../../shared/server/idempotency'
import { moveGuestInto } from '../../shared/server/move-guest'
import { listProducts } from '../../shared/server/products'
import { prisma } from '../../shared/server/prisma'
import { DATABASE_IS_DOWN } from '../../shared/server/query'
import { expect, migrate, newOwner, onBothRoutes, test } from './support/fixtures'

const sleep = (seconds) => prisma.$queryRaw`SELECT pg_sleep(${seconds})::text`

onBothRoutes(() => {
  test('schema= holds the tables, the history and the seed, and raw SQL finds it', async ({
    url,
    useDatabase,
    sql,
  }) => {
    await migrate(`${url}?schema=My%20lessons`)
    expect(
      await sql(`SELECT DISTINCT table_schema FROM information_schema.tables
        WHERE table_schema NOT IN ('pg_catalog', 'information_schema')`),
    ).toEqual([{ table_schema: 'My lessons' }])

    await useDatabase(`${url}?schema=My%20lessons&pgbouncer=true`)
    const [guest, account] = [newOwner(), newOwner()]
    await addToCart(guest, 1)
    await moveGuestInto(account, guest)
    expect(await getCart(account)).toEqual([{ productId: 1, quantity: 1 }])
    const answer = { status: 204, location: null, body: '' }
    const request = { key: 'key', fingerprint: '' }
    expect(await withIdempotencyKey(account, request, async () => answer)).toEqual(answer)
  })

  test('parallel writes of several visitors all count', async ({ url, useDatabase }) => {
    await migrate(url)
    await useDatabase(url)
    await listProducts()
    const owners = Array.from({ length: 4 }, newOwner)
    const addAndRead = (owner) => [applyOperation(owner, 'add'), listProducts()]
    await Promise.all([...owners, ...owners, ...owners].flatMap(addAndRead))
    for (const owner of owners) expect((await getCounter(owner)).count).toBe(3)
  })

  test('a wrong password or database is not called an outage', async ({ url, useDatabase }) => {
    for (const [parts, cause] of [
      [{ password: 'wrong' }, /authentication failed/i],
      [{ pathname: '/absent' }, /absent/],
    ]) {
      await useDatabase(Object.assign(new URL(url), parts).href)
      await expect(listProducts()).rejects.toThrow(cause)
    }
  })

  test('a connection that the server ends is an outage, and the next request works', async ({
    url,
    useDatabase,
    sql,
    connections,
  }) => {
    await useDatabase(url)
    await sleep(0)
    const answer = sleep(7).catch((error) => error.message)
    await expect.poll(connections).toContain('active')
    await sql(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity
      WHERE datname = current_database() AND application_name <> 'the test'`)
    expect(await answer).toBe(DATABASE_IS_DOWN)
    await sleep(0)
  })

  test('each timeout in the URL shortens its wait', async ({ url, useDatabase, pooled }) => {
    // With no parameter, each of these waits would succeed within the time limit.
    const timeouts = ['query_timeout=100', 'socket_timeout=1']
    for (const timeout of pooled ? timeouts : [...timeouts, 'statement_timeout=100']) {
      await useDatabase(`${url}?${timeout}`)
      await expect(sleep(3), timeout).rejects.toThrow(DATABASE_IS_DOWN)
    }

    await useDatabase(`${url}?connection_limit=1&pool_timeout=2`)
    await sleep(0)
    const results = await Promise.allSettled([sleep(3), sleep(0)])
    expect(results).toMatchObject([{ status: 'fulfilled' }, { reason: { kind: 'unavailable' } }])

    await useDatabase(`${url}?lock_timeout=100&statement_timeout=5000&pgbouncer=${pooled}`)
    const show = (db) => db.$queryRaw`SELECT current_setting('lock_timeout') AS lock,
      current_setting('statement_timeout') AS statement`
    expect(await prisma.$transaction(show)).toEqual([{ lock: '100ms', statement: '5s' }])

    // Nothing stays behind in a session, where PgBouncer's next client would meet it.
    await useDatabase(url)
    expect(await show(prisma)).toEqual([{ lock: '0', statement: '0' }])
  })
})

test('connect_timeout limits the wait for a new connection', async ({
  relay,
  useDatabase,
  logged,
}) => {
  relay.fallSilent()
  await useDatabase(`${relay.url}?connect_timeout=1`)
  await expect(listProducts()).rejects.toThrow(DATABASE_IS_DOWN)
  expect(logged).toEqual([expect.stringContaining('connection timeout')])
})

test('sslmode is enforced, and a certificate that fails is named as the cause', async ({
  directUrl,
  pgbouncer,
  useDatabase,
}) => {
  const { url, folder } = await pgbouncer(
    'client_tls_sslmode = require\nclient_tls_key_file = key.pem\nclient_tls_cert_file = certificate.pem',
  )
  const secure = url.replace('127.0.0.1', 'localhost')
  const authority = `sslrootcert=${encodeURIComponent(path.join(folder, 'certificate.pem'))}`
  await migrate(`${secure}?sslmode=verify-full&${authority}`)

  for (const accepted of [
    `sslmode=verify-full&${authority}`,
    `sslmode=require&sslaccept=strict&${authority}`,
    'sslmode=no-verify',
    'sslaccept=accept_invalid_certs',
  ]) {
    await useDatabase(`${secure}?${accepted}`)
    expect(await listProducts(), accepted).toHaveLength(12)
  }
  for (const [refused, cause] of [
    [`${secure}?sslmode=verify-full`, /self.signed certificate/],
    [`${secure}?sslmode=require&sslaccept=strict`, /self.signed certificate/],
    [`${secure}?sslmode=disable`, /SSL required/],
    [`${directUrl}?sslmode=verify-full`, /does not support SSL/],
  ]) {
    await useDatabase(refused)
    await expect(listProducts()).rejects.toThrow(cause)
  }
  for (const [refused, causeAndCure] of [
    [`${secure}?sslmode=require`, /is self-signed.* Add sslrootcert=/],
    [`${secure}?sslmode=disable`, /without TLS. Add sslmode=/],
    [`${directUrl}?sslmode=verify-full`, /does not offer TLS.* sslmode=disable/],
  ]) {
    await expect(migrate(refused)).rejects.toThrow(causeAndCure)
  }
})

test('a start names an unknown parameter, and refuses a wrong value', async ({ url, logged }) => {
  await migrate(`${url}?shema=lessons`)
  expect(logged).toEqual([expect.stringContaining('shema in DATABASE_URL has no effect')])
  await expect(migrate(`${url}?sslmode=requir`)).rejects.toMatchObject({
    name: 'UserError',
    message: expect.stringContaining('sslmode in DATABASE_URL must be one of'),
  })
})

const SAMPLE = readFileSync(path.join(__dirname, '..', 'fixtures', 'database.sql'), 'utf8')

test('rows that version 1.0.0 put in public despite schema= are copied, once', async ({
  url,
  sql,
  logged,
}) => {
  await migrate(url)
  await sql(`${SAMPLE}; COMMENT ON TABLE _prisma_migrations IS NULL`)
  await migrate(`${url}?schema=lessons`)

  for (const table of ['Counter', 'CartItem', 'Todo', 'User', 'Account']) {
    const rowsIn = (schema) => sql(`SELECT * FROM ${schema}."${table}" AS row ORDER BY row`)
    expect(await rowsIn('public'), table).not.toEqual([])
    expect(await rowsIn('lessons'), table).toEqual(await rowsIn('public'))
  }
  expect(
    await sql(`INSERT INTO lessons."CartItem" VALUES ('new', 1, 1) RETURNING position`),
  ).toEqual([{ position: '3' }])

  await sql(
    'TRUNCATE lessons."Counter", lessons."CartItem", lessons."Todo", lessons."User" CASCADE',
  )
  await migrate(`${url}?schema=lessons`)
  expect(await sql('SELECT FROM lessons."Todo"')).toEqual([])
  expect(logged).toEqual([expect.stringContaining('Copied your data')])
})

test('a new schema starts empty beside a public one that is in use', async ({ url, sql }) => {
  await migrate(url)
  await sql(SAMPLE)
  await migrate(`${url}?schema=lessons`)
  expect(await sql('SELECT FROM lessons."Todo"')).toEqual([])
})
