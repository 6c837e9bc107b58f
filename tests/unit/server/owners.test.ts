// Each query runs beside other owners' rows, which have the same product ids and todo ids.
import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { MAX_QUANTITY } from '@shared/domain/cart'
import { MAX_TODOS } from '@shared/domain/todos'
import * as cart from '@shared/server/cart'
import * as counter from '@shared/server/counter'
import { getPrisma } from '@shared/server/database'
import { withIdempotencyKey } from '@shared/server/idempotency'
import { moveGuestInto } from '@shared/server/move-guest'
import { countCarts, suggestProducts } from '@shared/server/popularity'
import { listProducts } from '@shared/server/products'
import { countAttempt, forgetAttempts } from '@shared/server/sign-in-attempts'
import * as table from '@shared/server/table'
import { addSampleTodos } from '@shared/server/table-samples'
import { pageTodos } from '@shared/server/todo-pages'
import { toColumns } from '@shared/server/todo-rows'
import * as todos from '@shared/server/todos'
import { readVersion, renewVersion } from '@shared/server/version'
import { newOwner, newTodo, seedTodos, withTestDatabase } from './database'

withTestDatabase()

const milk = newTodo({ title: 'Buy milk' })
const letter = newTodo({ title: 'Post the letter', done: true })
const bread = newTodo({ title: 'Buy bread' })
const onlyTheirs = newTodo({ title: 'Buy a secret', done: true })
const line = (productId, quantity) => ({ productId, quantity })

const MINE = {
  counter: { count: 3, modifier: 2 },
  cart: [line(1, 2), line(2, 1)],
  todos: [milk, letter, bread],
}
const THEIRS = {
  counter: { count: 70, modifier: 7 },
  cart: [line(3, MAX_QUANTITY), line(2, MAX_QUANTITY), line(1, MAX_QUANTITY)],
  todos: [
    onlyTheirs,
    { ...milk, title: 'Buy their milk', done: true, dueDate: '2030-01-01' },
    { ...letter, title: 'Post their letter', done: false },
  ],
}

async function ownerWith(state) {
  const ownerId = newOwner()
  const prisma = getPrisma()
  await prisma.counter.create({ data: { ownerId, ...state.counter } })
  await prisma.cartItem.createMany({ data: state.cart.map((item) => ({ ownerId, ...item })) })
  await prisma.todo.createMany({
    data: state.todos.map((todo) => ({ ownerId, id: todo.id, ...toColumns(todo) })),
  })
  return ownerId
}

const stateOf = async (owner) => ({
  counter: await counter.getCounter(owner),
  cart: await cart.getCart(owner),
  todos: await todos.listTodos(owner),
})

/** Every column of every row, read without the queries that are under test. */
const rowsOf = (owners) => getPrisma().$queryRaw`
  SELECT c::text AS row FROM "Counter" c WHERE "ownerId" = ANY(${owners})
  UNION ALL SELECT i::text FROM "CartItem" i WHERE "ownerId" = ANY(${owners})
  UNION ALL SELECT t::text FROM "Todo" t WHERE "ownerId" = ANY(${owners})
  ORDER BY 1`

const isMissing = (write) => expect(write).rejects.toMatchObject({ kind: 'missing' })
const newAddress = () => `${crypto.randomUUID()}@example.com`
const attemptsOn = async (email) =>
  (await getPrisma().signInAttempts.findUnique({ where: { email } }))?.count

/** One case for each exported query. It returns the parts of the owner's state that it changed. */
const CASES = {
  async getCounter(me) {
    expect(await counter.getCounter(me)).toEqual(MINE.counter)
    expect(await counter.getCounter(newOwner())).toEqual({ count: 0, modifier: 1 })
  },
  async applyOperation(me) {
    await counter.applyOperation(me, 'add')
    expect(await counter.applyOperation(newOwner(), 'add')).toEqual({ count: 1, modifier: 1 })
    return { counter: { count: 5, modifier: 2 } }
  },
  async setModifier(me) {
    await counter.setModifier(me, 9)
    return { counter: { count: 3, modifier: 9 } }
  },
  async resetCounter(me) {
    await counter.resetCounter(me)
    return { counter: { count: 0, modifier: 1 } }
  },

  async getCart(me) {
    expect(await cart.getCart(me)).toEqual(MINE.cart)
    expect(await cart.getCart(newOwner())).toEqual([])
  },
  async addToCart(me) {
    // The others hold as many of both as a cart may.
    expect(await cart.addToCart(me, 1)).toEqual(line(1, 3))
    expect(await cart.addToCart(me, 3)).toEqual(line(3, 1))
    return { cart: [line(1, 3), line(2, 1), line(3, 1)] }
  },
  async setQuantity(me) {
    await cart.setQuantity(me, 1, 8)
    await isMissing(cart.setQuantity(me, 3, 8))
    return { cart: [line(1, 8), line(2, 1)] }
  },
  async removeFromCart(me) {
    await cart.removeFromCart(me, 1)
    await isMissing(cart.removeFromCart(me, 3))
    return { cart: [line(2, 1)] }
  },
  async emptyCart(me) {
    await cart.emptyCart(me)
    return { cart: [] }
  },

  async listTodos(me) {
    expect(await todos.listTodos(me)).toEqual(MINE.todos)
    expect(await todos.listTodos(newOwner())).toEqual([])
  },
  async countOpenTodos(me) {
    expect(await todos.countOpenTodos(me)).toBe(2)
  },
  async getTodo(me) {
    expect(await todos.getTodo(me, milk.id)).toEqual(milk)
    expect(await todos.getTodo(me, onlyTheirs.id)).toBeNull()
  },
  async pageTodos(me) {
    const page = (query) => pageTodos(me, { filter: 'all', search: '', limit: 1, ...query })
    const shows = (list, total) => ({ todos: list, pagination: { total } })

    const first = await page({})
    expect(first).toMatchObject(shows([milk], 3))
    expect(await page({ page: 3 })).toMatchObject(shows([bread], 3))
    expect(await page({ page: 4 })).toMatchObject(shows([], 3))
    expect(await page({ cursor: first.pagination.nextCursor, limit: 9 })).toMatchObject(
      shows([letter, bread], 3),
    )
    expect(await page({ search: 'buy' })).toMatchObject(shows([milk], 2))
    expect(await page({ filter: 'completed' })).toMatchObject(shows([letter], 1))
  },
  async addTodo(me) {
    // One of the others has a full list, and both have a todo with this id.
    const todo = newTodo({ id: onlyTheirs.id })
    expect(await todos.addTodo(me, todo)).toEqual({ todo, isNew: true })
    expect(await todos.addTodo(me, newTodo({ id: milk.id }))).toEqual({ todo: milk, isNew: false })
    return { todos: [...MINE.todos, todo] }
  },
  async editTodo(me) {
    await todos.editTodo(me, milk.id, { title: 'Buy oat milk' })
    await isMissing(todos.editTodo(me, onlyTheirs.id, { title: 'Mine' }))
    return { todos: [{ ...milk, title: 'Buy oat milk' }, letter, bread] }
  },
  async deleteTodo(me) {
    await todos.deleteTodo(me, milk.id)
    await isMissing(todos.deleteTodo(me, onlyTheirs.id))
    return { todos: [letter, bread] }
  },
  async markAllTodos(me) {
    expect(await todos.markAllTodos(me, true)).toBe(2)
    expect(await todos.markAllTodos(me, false)).toBe(3)
    return { todos: [milk, { ...letter, done: false }, bread] }
  },
  async clearCompletedTodos(me) {
    await todos.clearCompletedTodos(me)
    return { todos: [milk, bread] }
  },

  async readTablePage(me) {
    const read = (owner, q) =>
      table.readTablePage(owner, { q, filter: 'all', sort: 'title', page: 9 })
    expect(await read(me, ' BUY ')).toEqual({
      rows: [bread, milk],
      page: 1,
      pageCount: 1,
      total: 2,
      hasTodos: true,
    })
    expect(await read(me, 'secret')).toMatchObject({ total: 0, hasTodos: true })
    expect(await read(newOwner(), '')).toMatchObject({ total: 0, hasTodos: false })
  },
  async markTodosDone(me) {
    await table.markTodosDone(me, [letter.id, bread.id])
    return { todos: [milk, letter, { ...bread, done: true }] }
  },
  async deleteTodos(me) {
    await table.deleteTodos(me, [letter.id, onlyTheirs.id])
    return { todos: [milk, bread] }
  },
  async editWithUniqueTitle(me) {
    await expect(
      table.editWithUniqueTitle(me, milk.id, { title: 'BUY BREAD', done: true }),
    ).rejects.toMatchObject({ fields: { title: table.TITLE_IS_TAKEN } })
    await table.editWithUniqueTitle(me, bread.id, { title: 'Buy Bread' })
    await table.editWithUniqueTitle(me, milk.id, { title: onlyTheirs.title })
    await isMissing(table.editWithUniqueTitle(me, onlyTheirs.id, { title: 'Mine' }))
    return {
      todos: [{ ...milk, title: onlyTheirs.title }, letter, { ...bread, title: 'Buy Bread' }],
    }
  },
  async addSampleTodos(me) {
    await addSampleTodos(me)
    const newcomer = newOwner()
    await Promise.all([addSampleTodos(newcomer), addSampleTodos(newcomer)])
    const titles = (await todos.listTodos(newcomer)).map((todo) => todo.title)
    expect([titles.length, new Set(titles).size]).toEqual([200, 200])
  },

  async moveGuestInto(me) {
    await moveGuestInto(me, newOwner())
    expect(await stateOf(me)).toEqual(MINE)

    const guest = await ownerWith({
      counter: { count: -1, modifier: 5 },
      cart: [line(4, 1), line(1, 1)],
      todos: [newTodo({ id: onlyTheirs.id }), milk],
    })
    await moveGuestInto(me, guest)
    expect(await stateOf(guest)).toEqual({
      counter: { count: -1, modifier: 5 },
      cart: [],
      todos: [],
    })
    return {
      cart: [line(1, 3), line(2, 1), line(4, 1)],
      // An id changes only when the account itself has it already.
      todos: [
        ...MINE.todos,
        newTodo({ id: onlyTheirs.id }),
        { ...milk, id: expect.not.stringContaining(milk.id) },
      ],
    }
  },

  // The catalogue is everyone's, and an attempt to sign in belongs to an email address.
  async listProducts() {
    expect(await listProducts()).toHaveLength(await getPrisma().product.count())
  },
  async suggestProducts() {
    // No other test uses the id that these carts share. The last is a visitor of another lesson.
    const [me, shared] = [newOwner(), 434_343]
    const carts = [
      [me, shared, 1],
      [newOwner(), shared, 7, 9],
      [newOwner(), shared, 9],
      [newOwner().replace(':', '-minimal:'), shared, 5],
    ]
    await getPrisma().cartItem.createMany({
      data: carts.flatMap(([ownerId, ...ids]) =>
        ids.map((productId) => ({ ownerId, productId, quantity: 1 })),
      ),
    })
    const suggestedTo = async (owner) => (await suggestProducts(owner)).map(({ id }) => id)
    expect(await suggestedTo(me)).not.toContain(1)
    await cart.removeFromCart(me, 1)
    expect(await suggestedTo(me)).toEqual([9, 7, 1])
    expect(await suggestedTo(newOwner())).toEqual([1, 2, 3])
  },
  async countCarts() {
    // No other test uses this product id. The last owner is a visitor of another lesson.
    const productId = 424_242
    const owners = [newOwner(), newOwner(), newOwner().replace(':', '-minimal:')]
    await getPrisma().cartItem.createMany({
      data: owners.map((ownerId) => ({ ownerId, productId, quantity: 5 })),
    })
    expect(await countCarts()).toContainEqual({ productId, carts: 2 })
  },
  async readVersion(me) {
    await renewVersion(newOwner())
    expect(await readVersion(me)).toBe('')
  },
  async renewVersion(me) {
    const other = newOwner()
    for (const owner of [me, other]) await renewVersion(owner)
    const [first, theirs] = [await readVersion(me), await readVersion(other)]
    await renewVersion(me)
    expect(new Set(['', first, theirs, await readVersion(me)]).size).toBe(4)
    expect(await readVersion(other)).toBe(theirs)
  },
  async withIdempotencyKey(me) {
    const request = { key: 'the-same-key', fingerprint: 'the same request' }
    const answerWith = (body) => async () => ({ status: 200, location: null, body })
    await withIdempotencyKey(newOwner(), request, answerWith('theirs'))
    expect((await withIdempotencyKey(me, request, answerWith('mine'))).body).toBe('mine')
  },
  async countAttempt() {
    const [mine, theirs] = [newAddress(), newAddress()]
    for (let attempt = 0; attempt < 5; attempt++) await countAttempt(theirs)
    const before = await getPrisma().signInAttempts.findUnique({ where: { email: theirs } })
    await countAttempt(mine)
    expect(await attemptsOn(mine)).toBe(1)
    expect(await getPrisma().signInAttempts.findUnique({ where: { email: theirs } })).toEqual(
      before,
    )
  },
  async forgetAttempts() {
    const [mine, theirs] = [newAddress(), newAddress()]
    for (const email of [mine, theirs]) await countAttempt(email)
    await forgetAttempts(mine)
    expect([await attemptsOn(mine), await attemptsOn(theirs)]).toEqual([undefined, 1])
  },
}

let earlierOwner
beforeAll(async () => {
  earlierOwner = await ownerWith(THEIRS)
  await seedTodos(earlierOwner, MAX_TODOS - THEIRS.todos.length)
})

test.each(Object.keys(CASES))('%s reads and writes only its owner’s rows', async (name) => {
  const me = await ownerWith(MINE)
  // Rows on both sides of mine, for a query that takes the first match or starts at a cursor.
  const others = [earlierOwner, await ownerWith(THEIRS)]
  const before = await rowsOf(others)

  const changed = await CASES[name](me)

  expect(await stateOf(me)).toEqual({ ...MINE, ...changed })
  expect(await rowsOf(others)).toEqual(before)
})

test('every exported query has a case above', () => {
  const folder = path.join(__dirname, '..', '..', '..', 'shared', 'server')
  const usesModel = /\.(find(Many|First|Unique)|create(Many)?|update(Many)?|upsert|deleteMany)\(\{/
  const usesDatabase = /\bprisma\.|\b(withLock|query|execute|transaction|getPrisma)\(/
  // The means by which queries reach the database.
  const plumbing = /^(generated|database)\b|^(prisma|query|transaction)\.ts$/

  const exported = readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts') && !plumbing.test(file))
    .map((file) => path.join(folder, file))
    .filter((file) => [usesModel, usesDatabase].some((use) => use.test(readFileSync(file, 'utf8'))))
    .flatMap((file) => Object.entries(jest.requireActual(file)))
    .filter(([, value]) => typeof value === 'function')
    .map(([name]) => name)

  expect(Object.keys(CASES).sort()).toEqual(exported.sort())
})
