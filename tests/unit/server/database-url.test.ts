import pg from 'pg'
import { readDatabaseUrl } from '@shared/server/database-url'

const ADDRESS = 'postgresql://me:secret@localhost:5432/mine'
const read = (search, poolSetting?) => readDatabaseUrl(`${ADDRESS}?${search}`, poolSetting)

test('Prisma’s parameters become settings, and pg gets only its own', () => {
  const search =
    'schema=lessons&connection_limit=3&pool_timeout=2&statement_timeout=500&pgbouncer=true&application_name=shop'
  expect(read(search)).toEqual({
    connection: {
      connectionString: `${ADDRESS}?application_name=shop`,
      enableChannelBinding: false,
    },
    poolSize: 3,
    schema: 'lessons',
    isPgBouncer: true,
    timeouts: { connect_timeout: 2000 },
    serverTimeouts: { statement_timeout: 500 },
    warnings: [],
  })
})

test('letter case, spaces and empty parts change nothing', () => {
  expect(read('&SSLMode=Disable& Schema = lessons&')).toEqual(
    read('sslmode=disable&schema=lessons'),
  )
  expect(read('schema=')).toEqual(readDatabaseUrl(` ${ADDRESS}\n`))
})

test('a password and a socket folder reach pg as they were written', () => {
  const { connection } = readDatabaseUrl(
    'postgresql://me:50% off%2F@/mine?host=/run/my pg&schema=a',
  )
  expect(new pg.Client(connection)).toMatchObject({ password: '50% off/', host: '/run/my pg' })
})

test.each([
  'shema=lessons',
  'constructor=1',
  'target_session_attrs=read-write',
  'channel_binding=require',
])('%s is named in a warning', (parameter) => {
  expect(read(parameter).warnings).toEqual([
    expect.stringContaining(`${parameter.split('=')[0]} in DATABASE_URL`),
  ])
})

test.each([
  'sslmode=requir',
  'ssl=false',
  'pgbouncer=yes',
  'connection_limit=0',
  'connection_limit=many',
  'pool_timeout=-1',
  'statement_timeout=5s',
  'schema=a"b',
  `schema=${'a'.repeat(64)}`,
  'schema=a&schema=b',
])('%s is refused by name', (parameter) => {
  expect(() => read(parameter)).toThrow(`${parameter.split('=')[0]} in DATABASE_URL must`)
})

test('DATABASE_POOL_SIZE overrides connection_limit', () => {
  expect(read('').poolSize).toBe(10)
  expect(read('connection_limit=3', ' 5 ').poolSize).toBe(5)
  expect(() => read('', 'ten')).toThrow('DATABASE_POOL_SIZE must be')
})
