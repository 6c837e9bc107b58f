import fc from 'fast-check'
import { dateToDay } from '@shared/domain/due-date'
import { cleanTitle, titleProblem } from '@shared/domain/todos'
import * as cart from '@shared/server/cart'
import * as counter from '@shared/server/counter'
import { pageTodos } from '@shared/server/todo-pages'
import * as todos from '@shared/server/todos'
import {
  countFulfilled,
  inParallel,
  newOwner,
  newTodo,
  seedTodos,
  withTestDatabase,
} from './database'

withTestDatabase()

test('parallel adds all count, also for a visitor with no row yet', async () => {
  const owner = newOwner()
  await inParallel(60, () => counter.applyOperation(owner, 'add'))
  await inParallel(30, () => cart.addToCart(owner, 1))
  expect(await counter.getCounter(owner)).toEqual({ count: 60, modifier: 1 })
  expect(await cart.getCart(owner)).toEqual([{ productId: 1, quantity: 30 }])
})

test('the limit of 1,000 todos holds under a race', async () => {
  const owner = newOwner()
  await seedTodos(owner, 997)
  const results = await inParallel(12, () => todos.addTodo(owner, newTodo()))
  expect(countFulfilled(results)).toBe(3)
  expect(results.find(({ reason }) => reason).reason.kind).toBe('limit')
  expect(await todos.countOpenTodos(owner)).toBe(1000)
})

test('any accepted title and due date come back exactly, in order', async () => {
  const title = fc
    .string({ unit: 'binary', maxLength: 200 })
    .map(cleanTitle)
    .filter((text) => !titleProblem(text))
  const dueDate = fc
    .date({ min: new Date('1000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true })
    .map(dateToDay)
  const sent = fc
    .sample(fc.record({ title, dueDate }), { seed: 20270301, numRuns: 60 })
    .map(newTodo)

  const owner = newOwner()
  for (const todo of sent) await todos.addTodo(owner, todo)
  await todos.editTodo(owner, sent[0].id, {})
  expect(await todos.listTodos(owner)).toEqual(sent)
})

test('a refused operation changes nothing, not even the modifier', async () => {
  const owner = newOwner()
  await counter.applyOperation(owner, 'add', 4)
  await expect(counter.applyOperation(owner, 'divide', 0)).rejects.toThrow('divide by zero')
  expect(await counter.getCounter(owner)).toEqual({ count: 4, modifier: 4 })
})

test('with no owner, no query reads or deletes anything', async () => {
  const owner = newOwner()
  const { todo } = await todos.addTodo(owner, newTodo({ done: true }))

  // Input is checked before the query is made, so these need input that is valid.
  const inputs = {
    setModifier: [2],
    setQuantity: [1, 2],
    getTodo: [todo.id],
    editTodo: [todo.id, {}],
    deleteTodo: [todo.id],
  }

  for (const [name, query] of Object.entries({ ...counter, ...cart, ...todos, pageTodos })) {
    for (const nobody of [undefined, null, '']) {
      await expect(query(nobody, ...(inputs[name] ?? [{}]))).rejects.toThrow('without an owner')
    }
  }
  expect(await todos.listTodos(owner)).toEqual([todo])
})
