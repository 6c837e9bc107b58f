import { type Browser, chromium } from '@playwright/test'
import { Pool } from 'pg'
import type { Sql } from '../contract/seed'
import { findBrowser } from '../runtime/browser'
import { openTestDatabase } from '../runtime/database'
import { launchOptions } from '../runtime/launch-options'
import type { Lesson } from '../catalogue/lessons'
import { type AppOptions, buildApp, type RunningApp, startApp } from '../runtime/servers'
import { describeConditions } from './conditions'
import type { Metric } from './metrics'
import type { Results } from './results'
import { summarise } from './statistics'

export type Bench = {
  lessons: Lesson[]
  repeats: number
  browser: Browser
  database: { url: string; scratch: string; pool: Pool }
  sql: Sql
  /** Starts a production server, which is stopped when the measure ends. */
  serve(dir: string, options?: Partial<AppOptions>): Promise<RunningApp>
  /** Registers a clean-up to run when the measure ends, whether or not it succeeded. */
  defer(close: () => unknown): void
  /** Adds one sample to each of these figures. */
  record(subject: string, samples: Partial<Record<Metric, number>>): void
  progress(text: string): void
}

export type Measure = {
  summary: string
  /** Its figures are compared only with each other, so they can join those of another run. */
  needsNoFloor?: boolean
  /** The folders of the apps that it needs built. */
  apps(lessons: Lesson[]): string[] | Promise<string[]>
  run(bench: Bench): Promise<void>
}

const say = (text: string) => console.error(text)

export async function runBench(
  measures: [name: string, Measure][],
  lessons: Lesson[],
  repeats: number,
): Promise<Results> {
  const finishConditions = describeConditions(repeats)
  // Build every app first, so that no build competes with a timing.
  const needed = await Promise.all(measures.map(([, measure]) => measure.apps(lessons)))
  const apps = [...new Set(needed.flat())]
  for (const [index, dir] of apps.entries()) {
    say(`Production build ${index + 1} of ${apps.length}`)
    await buildApp(dir)
  }

  const started = performance.now()
  const browser = await chromium.launch(launchOptions(await findBrowser({ windowed: true })))
  const database = await openTestDatabase()
  const pool = new Pool({ connectionString: database.url })
  const samples: Record<string, Record<string, number[]>> = {}
  const deferred: (() => unknown)[] = []

  const bench: Bench = {
    lessons,
    repeats,
    browser,
    database: { ...database, pool },
    sql: async (text, values) => (await pool.query(text, values)).rows,
    async serve(dir, options) {
      const app = await startApp({ dir, mode: 'prod', databaseUrl: database.url, ...options })
      deferred.push(app.stop)
      return app
    },
    defer: (close) => deferred.push(close),
    record(subject, values) {
      for (const [metric, value] of Object.entries(values)) {
        if (value !== undefined) ((samples[subject] ??= {})[metric] ??= []).push(value)
      }
    },
    progress: (text) => say(`  ${text}`),
  }

  try {
    for (const [index, [name, measure]] of measures.entries()) {
      const seconds = Math.round((performance.now() - started) / 1000)
      say(`[${index + 1}/${measures.length}, ${seconds} s] ${name}: ${measure.summary}`)
      try {
        await measure.run(bench)
      } finally {
        for (const close of deferred.splice(0).reverse()) await close()
      }
    }

    const { rows } = await pool.query<{ server_version: string }>('SHOW server_version')
    return {
      version: 1,
      date: new Date().toISOString().slice(0, 10),
      conditions: finishConditions({
        browser: browser.version(),
        postgres: rows[0]?.server_version ?? 'unknown',
        seconds: (performance.now() - started) / 1000,
      }),
      figures: mapValues(samples, (metrics) => mapValues(metrics, summarise)),
    }
  } finally {
    await browser.close()
    await pool.end()
    await database.close()
  }
}

function mapValues<From, To>(record: Record<string, From>, change: (value: From) => To) {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]))
}
