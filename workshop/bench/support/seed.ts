import { randomUUID } from 'node:crypto'
import type { Lesson } from '../../catalogue/lessons'
import type { Bench } from '../run'
import type { Visitor } from './visitor'

export const ROWS = '.todo-list > li'
export const ADD_TO_CART = '[data-testid="product"] button >> nth=0'

function typeTodos({ page }: Visitor, titles: string[]) {
  return page.evaluate((titles) => {
    const entry = document.querySelector<HTMLInputElement>('.new-todo')
    if (!entry) throw new Error(`${location.href} has no list. It says: ${document.body.innerText}`)

    for (const title of titles) {
      entry.value = title
      entry.form?.requestSubmit()
    }
  }, titles)
}

/** Stores "Todo 1" to "Todo <count>" for a new visitor, and gives their owner id. */
export async function storeTodos({ database }: Bench, visitor: Visitor, count: number) {
  // Only the lesson knows who this visitor is, so the first todo goes through it.
  const title = randomUUID()
  await visitor.open('/todos')
  await typeTodos(visitor, [title])
  await visitor.settle(50)

  const { rows } = await database.pool.query<{ ownerId: string }>(
    'DELETE FROM "Todo" WHERE title = $1 RETURNING "ownerId"',
    [title],
  )
  const owner = rows[0]?.ownerId
  if (!owner) throw new Error(`A todo typed at ${visitor.page.url()} did not reach the database.`)

  await database.pool.query(
    `INSERT INTO "Todo" ("ownerId", id, title, "foldedTitle")
     SELECT $1, gen_random_uuid(), 'Todo ' || n, 'todo ' || n FROM generate_series(1, $2) n`,
    [owner, count],
  )
  return owner
}

/** Leaves a new visitor on the list, with `count` todos in it. */
export async function openTodos(bench: Bench, lesson: Lesson, visitor: Visitor, count: number) {
  if (lesson.capabilities.storedOnServer) {
    await storeTodos(bench, visitor, count)
    await visitor.open('/todos')
  } else {
    await visitor.open('/todos')
    await typeTodos(
      visitor,
      Array.from({ length: count }, (_, index) => `Todo ${index + 1}`),
    )
  }
  await visitor.page.waitForFunction(`document.querySelectorAll('${ROWS}').length === ${count}`)
  await visitor.settle(50)
}
