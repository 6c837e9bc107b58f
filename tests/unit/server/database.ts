import { getPrisma } from '@shared/server/database'
import { guestOwner } from '@shared/server/owner'

/** Points the queries at the test database for this file. */
export function withTestDatabase() {
  beforeAll(() => {
    const url = process.env.TEST_DATABASE_URL
    if (!url) throw new Error('Run these tests with `npm test`, which starts their database.')
    process.env.DATABASE_URL = url
  })
  afterAll(() => getPrisma().$disconnect())
}

export const newOwner = () => guestOwner(crypto.randomUUID())
export const newTodo = (fields) => ({
  id: crypto.randomUUID(),
  title: 'A',
  done: false,
  dueDate: null,
  ...fields,
})

export function seedTodos(ownerId, length) {
  const data = Array.from({ length }, () => ({ ...newTodo(), ownerId, foldedTitle: 'a' }))
  return getPrisma().todo.createMany({ data })
}

export const inParallel = (length, call) => Promise.allSettled(Array.from({ length }, call))
export const countFulfilled = (results) =>
  results.filter(({ status }) => status === 'fulfilled').length
