// What the scripts do before Next.js starts. These projects borrow the workbook's packages.
import fs from 'node:fs'
import path from 'node:path'
import { appOf } from '../../workshop/catalogue/lesson-apps'
import { makeProject } from '../../workshop/eject/project'
import { writeProject } from '../../workshop/eject/write'
import { setUpSchema } from '../../workshop/runtime/database/schema'
import { ROOT } from '../../workshop/system/paths'
import { chosenLessons } from '../chosen-lessons'
import { test as base, expect } from '../workshop/support/fixtures'
import { everythingIn, sql, withDatabases } from '../workshop/support/postgres'
import { writeFiles } from '../workshop/support/workbook'
import { projectIn } from './support/project'

const lesson = chosenLessons().find(({ traits }) => traits.includes('accounts'))
const refused = (text) => ({ code: 1, output: expect.stringMatching(text) })
const DONE = { code: 0, output: expect.stringContaining('The database is up to date.') }

const test = withDatabases(base).extend({
  eject: async ({ scratch }, use) => {
    const projects = []
    await use(async (name, options?) => {
      const folder = path.join(scratch, name)
      await writeProject(folder, await makeProject(appOf(lesson, options), name))
      fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(folder, 'node_modules'))
      const project = projectIn(folder)
      projects.push(project)
      const migrate = (DATABASE_URL?) => project.npm(['run', 'migrate'], { DATABASE_URL })
      return { ...project, migrate }
    })
    for (const project of projects) await project.cleanUp()
  },
})

test.skip(!lesson || process.platform === 'win32', 'These need a lesson with accounts, and links.')

test('npm start names each setting that it lacks, and makes nothing', async ({
  eject,
  createDatabase,
}) => {
  const [project, url] = [await eject('shop'), await createDatabase()]

  expect(await project.npm(['start'])).toEqual(
    refused(/needs DATABASE_URL and BETTER_AUTH_SECRET,.*npm run preview/),
  )
  expect(await project.npm(['start'], { DATABASE_URL: url, BETTER_AUTH_SECRET: ' ' })).toEqual(
    refused(/needs BETTER_AUTH_SECRET,/),
  )
  expect(await project.migrate()).toEqual(refused(/needs DATABASE_URL,/))
  expect(await everythingIn(url)).toEqual([])
  expect(fs.existsSync(path.join(project.folder, '.data'))).toBe(false)
})

test('a database serves the project that migrated it, and no other', async ({
  eject,
  createDatabase,
}) => {
  const [shop, blog] = [await eject('shop'), await eject('blog')]
  const smallest = await eject('count', { minimal: true })
  const [url, foreign] = [await createDatabase(), await createDatabase()]
  const { host, pathname, password } = new URL(foreign)

  await sql(foreign, 'CREATE TABLE invoices ()')
  const before = await everythingIn(foreign)
  const result = await shop.npm(['start'], { DATABASE_URL: foreign, BETTER_AUTH_SECRET: 'set' })
  expect(result).toEqual(refused(`${host}${pathname}.*invoices`))
  expect(result.output).not.toContain(password)
  expect(await everythingIn(foreign)).toEqual(before)

  expect(await shop.migrate(url)).toEqual(DONE)
  expect(await sql(url, 'SELECT FROM "Product"')).toHaveLength(12)
  expect(await blog.migrate(url)).toEqual(refused(/belongs to shop/))
  expect(await smallest.migrate(url)).toEqual(refused(/another project's migrations/))
  await expect(setUpSchema(url, 'external')).rejects.toThrow('belongs to shop')

  // As version 1 left it, with no owner. Its user has added a table and deleted the products.
  await sql(
    url,
    'COMMENT ON TABLE _prisma_migrations IS NULL; CREATE TABLE mine (); DELETE FROM "Product"',
  )
  await expect(setUpSchema(url, 'external')).rejects.toThrow('belongs to an ejected project')
  expect(await shop.migrate(url)).toEqual(DONE)
  expect(await sql(url, 'SELECT FROM "Product"')).toEqual([])
})

test('a database that has the tables of every app keeps its rows', async ({
  eject,
  createDatabase,
}) => {
  // A project that version 2 ejected has all of the migrations, whole.
  const [project, url] = [await eject('shop', { minimal: true }), await createDatabase()]
  const migrations = path.join(project.folder, 'prisma/migrations')
  fs.cpSync(migrations, `${migrations}-new`, { recursive: true })
  fs.cpSync(path.join(ROOT, 'prisma/migrations'), migrations, { recursive: true })
  expect(await project.migrate(url)).toEqual(DONE)
  await sql(url, `INSERT INTO "Counter" VALUES ('someone', 3, 1)`)

  fs.rmSync(migrations, { recursive: true })
  fs.renameSync(`${migrations}-new`, migrations)
  expect(await project.migrate(url)).toEqual(DONE)
  expect(await sql(url, 'SELECT count FROM "Counter"')).toEqual([{ count: 3 }])
})

test('a migration that fails after its own COMMIT is not run again', async ({
  eject,
  createDatabase,
}) => {
  const [project, url] = [await eject('shop'), await createDatabase()]
  writeFiles(project.folder, {
    'prisma/migrations/30000101000000_mine/migration.sql': `
      CREATE TABLE IF NOT EXISTS runs (); INSERT INTO runs DEFAULT VALUES; COMMIT; SELECT 1 / 0;`,
  })

  const results = [await project.migrate(url), await project.migrate(url)]
  expect(await sql(url, 'SELECT FROM runs')).toHaveLength(1)
  expect(results).toEqual([
    refused(/partly applied: division by zero/),
    refused(/left unfinished.*migrate resolve/),
  ])
})

test('a password in .env is used whole, or its line is named', async ({
  eject,
  createDatabase,
}) => {
  const [project, url] = [await eject('shop'), new URL(await createDatabase())]
  const role = `${url.pathname.slice(1)}_owner`
  await sql(url.href, `CREATE ROLE ${role} LOGIN PASSWORD '12#s$word'`)
  await sql(url.href, `GRANT ALL ON SCHEMA public TO ${role}`)
  function migrateWith(password) {
    const line = `DATABASE_URL=postgresql://${role}:${password}@${url.host}${url.pathname}`
    writeFiles(project.folder, { '.env': `\uFEFF# Mine\r\n${line}\r\n` })
    return project.migrate()
  }

  expect(await migrateWith('12#s$word')).toEqual(refused(/Line 2 of .env is cut short .* %23/))
  expect(await migrateWith('12%23s$word')).toEqual(refused(/Line 2 of .env has a \$/))
  expect(await migrateWith('12%23s\\$word')).toEqual(DONE)
})

test('a link to data that is out of reach is kept, and named', async ({ eject, scratch }) => {
  const project = await eject('shop')
  const gone = path.join(scratch, 'not mounted')

  for (const name of ['.data', '.data/postgres']) {
    const link = path.join(project.folder, name)
    fs.mkdirSync(path.dirname(link), { recursive: true })
    fs.symlinkSync(gone, link)
    expect(await project.npm(['run', 'preview'])).toEqual(refused(`${gone}, which is missing`))
    expect(fs.readlinkSync(link)).toBe(gone)
    fs.unlinkSync(link)
  }
})
