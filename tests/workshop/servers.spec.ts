import fs from 'node:fs'
import path from 'node:path'
import { ROOT } from '../../workshop/system/paths'
import { buildApp, startApp } from '../../workshop/runtime/servers'
import { OUTPUT_FOLDER } from '../../workshop/runtime/servers/output-folder'
import { reservePort } from '../../workshop/system/reserve-port'
import { runToolQuietly } from '../../workshop/system/run-tool'
import { test as base, expect } from './support/fixtures'
import { isListening, takePort } from './support/processes'
import { writeFiles } from './support/workbook'

const route = (version) => `export const dynamic = 'force-dynamic'
export const GET = () => {
  const { DATABASE_URL, BETTER_AUTH_URL, BETTER_AUTH_SECRET } = process.env
  return Response.json({ version: ${version}, DATABASE_URL, BETTER_AUTH_URL, BETTER_AUTH_SECRET })
}`

const test = base.extend({
  app: async ({ home }, use) => {
    const before = { ...process.env }
    Object.assign(process.env, { WORKBOOK_HOME: home, BETTER_AUTH_URL: '', BETTER_AUTH_SECRET: '' })
    fs.mkdirSync(path.join(ROOT, 'playground'), { recursive: true })
    const dir = fs.mkdtempSync(path.join(ROOT, 'playground', 'test-'))
    writeFiles(dir, {
      'next.config.ts': `import { lessonConfig } from '../../shared/next-config'\nexport default lessonConfig(__dirname)`,
      'tsconfig.json': '{ "extends": "../../tsconfig.json" }',
      'app/route.ts': route(1),
    })

    const running = []
    await use({
      dir,
      builtAt: () =>
        fs
          .readdirSync(path.join(dir, OUTPUT_FOLDER))
          .filter((name) => name.startsWith('build-'))
          .map((name) => fs.statSync(path.join(dir, OUTPUT_FOLDER, name, 'BUILD_ID')).mtimeMs),
      async start(mode, port) {
        const server = await startApp({ dir, mode, port, databaseUrl: 'postgresql://given' })
        running.push(server)
        return { ...server, get: async () => (await fetch(server.url)).json() }
      },
    })
    await Promise.all(running.map((server) => server.stop()))
    fs.rmSync(dir, { recursive: true, force: true, maxRetries: 5 })
    process.env = before
  },
})

test('two dev servers of one app run at once, on a given port and on any', async ({ app }) => {
  const servers = await Promise.all([app.start('dev', await reservePort()), app.start('dev')])
  const [one, two] = await Promise.all(servers.map((server) => server.get()))

  expect(one).toMatchObject({
    DATABASE_URL: 'postgresql://given',
    BETTER_AUTH_URL: `http://localhost:${servers[0].port}`,
  })
  expect(one.BETTER_AUTH_SECRET).toMatch(/^[0-9a-f]{64}$/)
  expect(two).toEqual({ ...one, BETTER_AUTH_URL: 'http://localhost' })
  expect(servers[0].log()).not.toMatch(/⨯|Experiments/)
  expect(fs.readFileSync(path.join(app.dir, 'tsconfig.json'), 'utf8')).toBe(
    '{ "extends": "../../tsconfig.json" }',
  )
  expect(fs.readdirSync(app.dir).sort()).toEqual([
    '.next',
    'app',
    'next-env.d.ts',
    'next.config.ts',
    'tsconfig.json',
  ])

  await servers[0].stop()
  expect(await isListening(servers[0].port)).toBe(false)
})

// One test, because each build takes several seconds and the steps can share them.
test('only a change of source makes a new build, and no build disturbs a running server', async ({
  app,
}) => {
  await Promise.all([buildApp(app.dir), buildApp(app.dir)])
  const first = app.builtAt()

  writeFiles(app.dir, { 'README.md': '# Text', 'exercises/task.md': 'A task' })
  const [earlier, dev] = await Promise.all([app.start('prod'), app.start('dev')])
  expect(app.builtAt()).toEqual(first)

  await test.step('a plain next build leaves our output alone', async () => {
    expect(await dev.get()).toMatchObject({ version: 1 })
    expect(await runToolQuietly('next', ['build', app.dir])).toEqual({
      failed: false,
      output: expect.not.stringContaining('⨯'),
    })
    expect(app.builtAt()).toEqual(first)
    expect(await dev.get()).toMatchObject({ version: 1 })
    await dev.stop()
  })

  writeFiles(app.dir, { 'app/route.ts': route(2) })
  const later = await app.start('prod')
  expect(await earlier.get()).toMatchObject({ version: 1 })
  expect(await later.get()).toMatchObject({ version: 2 })
  expect(fs.existsSync(path.join(app.dir, '.next', 'build-manifest.json'))).toBe(true)
})

test("a build that fails shows the compiler's words", async ({ app }) => {
  writeFiles(app.dir, { 'app/route.ts': 'export const GET = (' })
  await expect(buildApp(app.dir)).rejects.toThrow(/route\.ts.*could not be built/s)
})

test('a port that browsers block is refused', async ({ app }) => {
  await expect(app.start('dev', 6000)).rejects.toThrow(
    'Port 6000 cannot be used (browsers block it)',
  )
})

test('a taken port is named with the setting', async ({ app }) => {
  const { port, release } = await takePort()
  await expect(app.start('dev', port)).rejects.toThrow(
    `Port ${port} is in use. Set PORT to another, for example 4000.`,
  )
  await release()
})
