import {
  test as base,
  expect,
  type BrowserContext,
  type BrowserContextOptions,
  type Page,
} from '@playwright/test'
import pg from 'pg'
import { appOf } from '../catalogue/lesson-apps'
import type { Lesson } from '../catalogue/lessons'
import { type AppOptions, type RunningApp, startApp } from '../runtime/servers'
import { reservePort } from '../system/reserve-port'
import { type App, appOn } from './app'
import { type BrowserConsole, watchConsole } from './console'
import { hideServiceWorkers } from './offline'
import type { Sql } from './seed'

export type LessonOptions = { lesson: Lesson; minimal: boolean; mode: AppOptions['mode'] }

type WorkerFixtures = LessonOptions & { server: RunningApp; sql: Sql }
type TestFixtures = {
  startInstance: (options?: Partial<AppOptions>) => Promise<RunningApp>
  browserConsole: BrowserConsole
  app: App
  newTab: () => Promise<App>
  newVisitor: (options?: BrowserContextOptions) => Promise<App>
}

const databaseUrl = process.env.TEST_DATABASE_URL ?? ''

const appFor = (lesson: Lesson, page: Page, scripts = true) =>
  appOn(page, { scripts, notifiesLate: lesson.traits.includes('apiCache') })

export { expect }

export const test = base.extend<TestFixtures, WorkerFixtures>({
  // Each project of the configuration sets these.
  lesson: [undefined as never, { option: true, scope: 'worker' }],
  minimal: [false, { option: true, scope: 'worker' }],
  mode: ['prod', { option: true, scope: 'worker' }],

  server: [
    async ({ lesson, minimal, mode }, provide) => {
      if (!databaseUrl)
        throw new Error('Run this suite with `npm test`, which starts its database.')
      const server = await startApp({ dir: appOf(lesson, { minimal }).dir, mode, databaseUrl })
      await provide(server)
      await server.stop()
    },
    { scope: 'worker', timeout: 300_000 },
  ],

  baseURL: ({ server }, provide) => provide(server.url),

  /** Starts further servers of the lesson, for this test alone. */
  async startInstance({ lesson, minimal, mode }, provide) {
    const { dir } = appOf(lesson, { minimal })
    const started: RunningApp[] = []
    await provide(async (options) => {
      // A test may stop an instance and start another on its port.
      const port = options?.port ?? (await reservePort())
      const instance = await startApp({ dir, mode, databaseUrl, ...options, port })
      started.push(instance)
      return instance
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
  // Depending on `startInstance` makes this end before those servers stop, which fails open requests.
  async browserConsole({ context, lesson, startInstance: _endsLater }, provide) {
    if (lesson.traits.includes('offlineQueue')) await hideServiceWorkers(context)
    const browserConsole = watchConsole()
    browserConsole.watch(context)
    await provide(browserConsole)
    // The next test gets this same context, and Playwright does not bring it back online.
    await context.setOffline(false)
    expect(browserConsole.unexpected(), 'The browser’s console should be clean').toEqual([])
  },

  app: ({ page, lesson, javaScriptEnabled, browserConsole: _watching }, provide) =>
    provide(appFor(lesson, page, javaScriptEnabled)),

  newTab: ({ context, lesson }, provide) =>
    provide(async () => appFor(lesson, await context.newPage())),

  /** Another browser, with cookies and storage of its own. Service workers run in it. */
  async newVisitor({ browser, browserConsole, lesson }, provide) {
    const contexts: BrowserContext[] = []
    await provide(async (options = {}) => {
      const context = await browser.newContext({ javaScriptEnabled: true, ...options })
      contexts.push(context)
      browserConsole.watch(context)
      return appFor(lesson, await context.newPage(), options.javaScriptEnabled)
    })
    await Promise.all(contexts.map((context) => context.close()))
  },
})
