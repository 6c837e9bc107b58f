// Prisma's schema engine is a separate download, so these check the URL that it would be given.
import { urlForPrisma } from '../../workshop/runtime/database/prisma-url'
import { expect, test } from './support/fixtures'

const ADDRESS = 'postgresql://me:secret@db.example/mine'
const given = (search, command) =>
  Object.fromEntries(new URL(urlForPrisma(`${ADDRESS}?${search}`, [command])).searchParams)

test('Prisma’s commands check the certificate whenever pg does', () => {
  for (const search of [
    'sslmode=verify-full',
    'SSLMode=Require',
    'sslmode=require&sslaccept=strict',
    'ssl=true',
  ]) {
    expect(given(search, 'migrate')).toMatchObject({ sslmode: 'require', sslaccept: 'strict' })
    expect(given(search, 'studio')).toMatchObject({ sslmode: 'verify-full' })
  }
  expect(given('sslmode=verify-full&sslrootcert=/ca.pem&schema=a', 'migrate')).toMatchObject({
    sslcert: '/ca.pem',
    schema: 'a',
  })
})

test('a URL that asks for no check, or no TLS, gets none', () => {
  expect(given('sslmode=no-verify', 'migrate')).toEqual({
    sslmode: 'require',
    sslaccept: 'accept_invalid_certs',
  })
  for (const url of [undefined, ADDRESS, `${ADDRESS}?sslmode=disable`]) {
    expect(urlForPrisma(url, ['migrate'])).toBe(url)
  }
})

test('prisma.config.ts passes that URL on', async ({ node }) => {
  const script = `console.log(require('./prisma.config').default.datasource.url)`
  const env = { DATABASE_URL: `${ADDRESS}?sslmode=verify-full` }
  const { output } = await node(['--require', 'tsx/cjs', '-e', script], { env }).finished
  expect(output).toBe(`${ADDRESS}?sslmode=require&sslaccept=strict\n`)
})
