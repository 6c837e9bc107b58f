import { createHash, randomBytes } from 'node:crypto'
import { expect } from '@playwright/test'
import type { Lesson } from '../catalogue/lessons'
import type { App } from './app'

export type Sql = (text: string, values?: unknown[]) => Promise<Record<string, unknown>[]>
type Store = { lesson: Lesson; sql: Sql }

/** Submits the titles in one go, without the keystrokes and waits of `app.todos.add`. */
export function submitTodos(app: App, titles: string[]) {
  return app.todos.entry.evaluate((entry: HTMLInputElement, titles) => {
    for (const title of titles) {
      entry.value = title
      entry.form?.requestSubmit()
    }
  }, titles)
}

/** The visitor's owner id. Only the lesson knows it, so this adds a todo and reads its row. */
export async function findOwner(app: App, sql: Sql): Promise<string> {
  const title = crypto.randomUUID()
  await app.open('/todos')
  await app.todos.add(title)
  await app.saved()
  const [row] = await sql('DELETE FROM "Todo" WHERE title = $1 RETURNING "ownerId"', [title])
  if (!row) throw new Error(`A todo added at ${app.page.url()} did not reach the database.`)
  return String(row.ownerId)
}

/** Stores "Todo 1" to "Todo <count>" for a new visitor, and returns their owner id. */
export async function storeTodos(app: App, count: number, sql: Sql): Promise<string> {
  const owner = await findOwner(app, sql)
  await sql(
    `INSERT INTO "Todo" ("ownerId", id, title, "foldedTitle")
     SELECT $1, gen_random_uuid(), 'Todo ' || n, 'todo ' || n FROM generate_series(1, $2) n`,
    [owner, count],
  )
  return owner
}

/** Opens the list with `count` todos on it, named "Todo 1" and so on. */
export async function seedTodos(app: App, count: number, { lesson, sql }: Store) {
  if (lesson.capabilities.storedOnServer) {
    await storeTodos(app, count, sql)
    await app.reload()
  } else {
    await app.open('/todos')
    await submitTodos(
      app,
      Array.from({ length: count }, (_, index) => `Todo ${index + 1}`),
    )
  }
  await expect(app.main.locator('.todo-list > li')).toHaveCount(count)
}

/** What `fillEverything` enters, written straight to the database for a guest. Opens no page. */
export async function storeEverything(app: App, { lesson, sql }: Store, title = 'Water the fern') {
  const token = randomBytes(32).toString('base64url')
  const cookie = { name: `${lesson.folder}.guest`, value: token, httpOnly: true }
  await app.page.context().addCookies([{ ...cookie, domain: 'localhost', path: '/' }])

  const owner = `${lesson.folder}:guest:${createHash('sha256').update(token).digest('base64url')}`
  await sql(
    `WITH counter AS (INSERT INTO "Counter" ("ownerId", count, modifier) VALUES ($1, 7, 7)),
          cart AS (INSERT INTO "CartItem" ("ownerId", "productId", quantity) VALUES ($1, 1, 2))
     INSERT INTO "Todo" ("ownerId", id, title, "foldedTitle")
     VALUES ($1, gen_random_uuid(), $2, lower($2))`,
    [owner, title],
  )
  return owner
}
