import { type Browser, chromium } from '@playwright/test'
import { Pool } from 'pg'
import type { Sql } from '../contract/seed'
import { findBrowser } from '../runtime/browser'
import { openTestDatabase } from '../runtime/database'
import { launchOptions } from '../runtime/launch-options'
import type { Lesson } from '../catalogue/lessons'
import { type AppOptions, buildApp, type RunningApp, startApp } from '../runtime/servers'
import { errorMessage } from '../system/errors'
import { type Attempts, createAttempts } from './attempts'
import { describeConditions } from './conditions'
import type { Metric } from './metrics'
import type { Failure, Results } from './results'
import { summarise } from './statistics'

export type Bench = Attempts & {
  lessons: Lesson[]
  repeats: number
  browser: Browser
  database: { url: string; scratch: string }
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
  /**
   * Set if its figures are compared only with each other, so that they can join those of another
   * run. The names of its metrics begin with this.
   */
  ownPrefix?: string
  /** The folders of the apps that it needs built. */
  apps(lessons: Lesson[]): string[] | Promise<string[]>
  run(bench: Bench): Promise<void>
}

export type Plan = { measures: [name: string, Measure][]; lessons: Lesson[]; repeats: number }

const say = (text: string) => console.error(text)

/** Builds every app first, so that no build competes with a timing. Returns the errors, by folder. */
async function buildAll({ measures, lessons }: Plan) {
  const needed = await Promise.all(measures.map(([, measure]) => measure.apps(lessons)))
  const apps = [...new Set(needed.flat())]
  const errors = new Map<string, unknown>()
  for (const [index, dir] of apps.entries()) {
    say(`Production build ${index + 1} of ${apps.length}`)
    await buildApp(dir).catch((error: unknown) => errors.set(dir, error))
  }
  return errors
}

/** Calls `onMeasured` with the results so far, after each measure. */
export async function runBench(plan: Plan, onMeasured: (results: Results) => void) {
  const { measures, lessons, repeats } = plan
  const finishConditions = describeConditions(repeats)
  const buildErrors = await buildAll(plan)

  const started = performance.now()
  const seconds = () => Math.round((performance.now() - started) / 1000)
  const launch = async () => chromium.launch(launchOptions(await findBrowser({ windowed: true })))
  let browser = await launch()
  const database = await openTestDatabase()
  const pool = new Pool({ connectionString: database.url })
  const samples: Record<string, Record<string, number[]>> = {}
  const failures: Failure[] = []

  async function take(name: string, measure: Measure) {
    const deferred: (() => unknown)[] = []
    function fail(subject: string, cause: string) {
      say(`  FAILED: ${name}, ${subject}\n${cause}`)
      failures.push({ measure: name, subject })
    }

    try {
      if (!browser.isConnected()) browser = await launch()
      await measure.run({
        ...createAttempts(fail),
        lessons,
        repeats,
        browser,
        database,
        sql: async (text, values) => (await pool.query(text, values)).rows,
        async serve(dir, options) {
          if (buildErrors.has(dir) && options?.mode !== 'dev') throw buildErrors.get(dir)
          const app = await startApp({ dir, mode: 'prod', databaseUrl: database.url, ...options })
          deferred.push(app.stop)
          return app
        },
        defer: (close) => deferred.push(close),
        record(subject, values) {
          const taken = Object.entries(values).filter(([, value]) => value !== undefined)
          const [unusable] = taken.find(([, value]) => !Number.isFinite(value)) ?? []
          if (unusable) throw new Error(`A sample of ${unusable} is not a number.`)
          for (const [metric, value] of taken)
            ((samples[subject] ??= {})[metric] ??= []).push(value!)
        },
        progress: (text) => say(`  ${seconds()} s: ${text}`),
      })
    } catch (error) {
      fail('every app', errorMessage(error))
    }
    await Promise.allSettled(deferred.map(async (close) => close()))
  }

  try {
    const { rows } = await pool.query<{ server_version: string }>('SHOW server_version')
    const versions = { browser: browser.version(), postgres: rows[0]?.server_version ?? 'unknown' }
    const results = (): Results => ({
      version: 1,
      date: new Date().toISOString().slice(0, 10),
      conditions: finishConditions({ ...versions, seconds: seconds() }),
      ...(failures.length > 0 && { failures }),
      figures: mapValues(samples, (metrics) => mapValues(metrics, summarise)),
    })

    for (const [index, [name, measure]] of measures.entries()) {
      say(`[${index + 1}/${measures.length}, ${seconds()} s] ${name}: ${measure.summary}`)
      await take(name, measure)
      onMeasured(results())
    }
    return results()
  } finally {
    await browser.close()
    await pool.end()
    await database.close()
  }
}

function mapValues<From, To>(record: Record<string, From>, change: (value: From) => To) {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]))
}
