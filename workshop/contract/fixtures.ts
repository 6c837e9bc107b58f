import { test as base, expect } from '@playwright/test'
import pg from 'pg'
import { startApp } from '../runtime/servers'
import { appOn } from './app'

const databaseUrl = process.env.TEST_DATABASE_URL

export { expect }

export const test = base.extend({
  lesson: [undefined, { option: true, scope: 'worker' }],
  mode: ['prod', { option: true, scope: 'worker' }],

  server: [
    async ({ lesson, mode }, provide) => {
      if (!databaseUrl)
        throw new Error('Run this suite with `npm test`, which starts its database.')
      const server = await startApp({ dir: lesson.dir, mode, databaseUrl })
      await provide(server)
      await server.stop()
    },
    { scope: 'worker', timeout: 300_000 },
  ],

  baseURL: ({ server }, provide) => provide(server.url),

  /** Starts further servers of the lesson, for this test alone. */
  async startInstance({ lesson, mode }, provide) {
    const started = []
    await provide(async (options) => {
      started.push(await startApp({ dir: lesson.dir, mode, databaseUrl, ...options }))
      return started.at(-1)
    })
    await Promise.all(started.map((instance) => instance.stop()))
  },

  sql: [
    async ({ lesson }, provide) => {
      const pool = new pg.Pool({ connectionString: databaseUrl, application_name: lesson.folder })
      await provide(async (text, values) => (await pool.query(text, values)).rows)
      await pool.end()
    },
    { scope: 'worker' },
  ],

  /** Fails the test on any console error or warning, in any tab, that it did not `allow`. */
  // It depends on `startInstance` so as to end first: a server that stops fails its tab's requests.
  async browserConsole({ context, startInstance: _endsLater }, provide) {
    const heard = []
    const allowed = []
    function watch(context) {
      context.on('weberror', (error) => heard.push({ text: `Uncaught: ${error.error().message}` }))
      context.on('console', (message) => {
        if (!['error', 'warning'].includes(message.type())) return
        heard.push({ text: message.text(), from: message.location().url })
      })
    }

    watch(context)
    await provide({ watch, allow: (...patterns) => allowed.push(...patterns) })
    const unexpected = heard
      .filter(({ text }) => !allowed.some((pattern) => pattern.test(text)))
      .map(({ text, from }) => (from ? `${text} (${from})` : text))
    expect(unexpected, 'The browser’s console should be clean').toEqual([])
  },

  app: ({ page, javaScriptEnabled, browserConsole: _watching }, provide) =>
    provide(appOn(page, { scripts: javaScriptEnabled })),

  newTab: ({ context }, provide) => provide(async () => appOn(await context.newPage())),

  /** Another browser, with cookies and storage of its own. */
  async newVisitor({ browser, browserConsole }, provide) {
    const contexts = []
    await provide(async (options = {}) => {
      const context = await browser.newContext({ javaScriptEnabled: true, ...options })
      contexts.push(context)
      browserConsole.watch(context)
      return appOn(await context.newPage(), { scripts: options.javaScriptEnabled ?? true })
    })
    await Promise.all(contexts.map((context) => context.close()))
  },
})
