import { expect } from '@playwright/test'

/** The visitor's owner id in the database, found through a todo that is added for the purpose. */
export async function findOwner(app, sql) {
  const title = crypto.randomUUID()
  await app.open('/todos')
  await app.todos.add(title)
  await app.saved()
  const [{ ownerId }] = await sql('DELETE FROM "Todo" WHERE title = $1 RETURNING "ownerId"', [
    title,
  ])
  return ownerId
}

/** Opens the list with `count` todos on it, named "Todo 1" and so on. */
export async function seedTodos(app, count, { lesson, sql }) {
  if (lesson.capabilities.storedOnServer) {
    await sql(
      `INSERT INTO "Todo" ("ownerId", id, title, "foldedTitle")
       SELECT $1, gen_random_uuid(), 'Todo ' || n, 'todo ' || n FROM generate_series(1, $2) n`,
      [await findOwner(app, sql), count],
    )
    await app.reload()
  } else {
    await app.open('/todos')
    await app.todos.entry.evaluate((entry, count) => {
      for (let n = 1; n <= count; n++) {
        entry.value = `Todo ${n}`
        entry.form.requestSubmit()
      }
    }, count)
  }
  await expect(app.page.locator('.todo-list > li')).toHaveCount(count)
}
