/** @jest-environment jsdom */
import catalogue from '../../../prisma/catalogue.json'
import { chosenLessons } from '../../chosen-lessons'
import { loadLesson } from './mount'

const lessons = chosenLessons().filter(({ traits }) => traits.includes('offlineQueue'))
const describeEach = lessons.length ? describe.each(lessons) : describe.skip.each([{}])

const id = '11111111-1111-4111-8111-111111111111'
const todo = { id, title: 'Plan', done: false, dueDate: null }

// Each kind of change as browsers have it stored, and what would spoil it.
const CHANGES = [
  ['counter', { type: 'operationApplied', operation: 'add' }, { operation: 'root' }],
  ['counter', { type: 'modifierChanged', modifier: 20 }, { modifier: 21 }],
  ['counter', { type: 'counterReset' }, { type: 'cartEmptied' }],
  ['cart', { type: 'productAdded', productId: 1 }, { productId: '1' }],
  ['cart', { type: 'quantityChanged', productId: 1, quantity: 99 }, { quantity: 0 }],
  ['cart', { type: 'productRemoved', productId: 1 }, { productId: '../todos' }],
  ['cart', { type: 'cartEmptied' }, { type: undefined }],
  ['todos', { type: 'todoAdded', todo }, { todo: { ...todo, title: ' ' } }],
  ['todos', { type: 'todoEdited', id, changes: { done: true } }, { changes: { dueDate: 'soon' } }],
  ['todos', { type: 'todoEdited', id, changes: {} }, { changes: null }],
  ['todos', { type: 'todoDeleted', id }, { id: '' }],
  ['todos', { type: 'allMarked', done: false }, { done: 'no' }],
  ['todos', { type: 'completedCleared' }, { type: 'toString' }],
]

describeEach('$folder', (lesson) => {
  let own, client, registry

  beforeAll(() => {
    own = loadLesson(lesson)
    client = own('store/query-client').makeQueryClient()
    own('app/register-features').registerFeatures(client)
    registry = own('store/registry')
  })

  test.each(CHANGES)('a queued %s change %j is read, and not with %j', (feature, change, fault) => {
    const { isValidWrite } = registry
    expect(isValidWrite({ key: id, feature, change })).toBe(true)
    expect(isValidWrite({ key: id, feature, change: { ...change, ...fault } })).toBe(false)
    expect(isValidWrite({ key: 'no\nheader', feature, change })).toBe(false)
  })

  test('each query takes its own data, and no other’s', () => {
    const data = {
      counter: { count: 1, modifier: 1 },
      cart: [{ productId: 1, quantity: 1 }],
      todos: [todo],
      products: catalogue,
    }
    for (const key of Object.keys(data)) {
      const taken = Object.keys(data).filter((name) => registry.isValidData([key], data[name]))
      expect(taken).toEqual([key])
    }
  })

  test.each([[undefined], [null], ['text'], [7], [{}]])('%j is nothing stored', (value) => {
    const { isRefusedChange } = jest.requireActual('../../../shared/domain/stored-changes')
    expect(registry.isValidWrite(value)).toBe(false)
    expect(registry.isValidData(['todos'], value)).toBe(false)
    expect(isRefusedChange(value)).toBe(false)
  })

  test('a change is described with all that was typed for it', () => {
    const textOf = (feature, change) => registry.describe({ key: id, feature, change })
    const changes = { title: '<b>Köp</b>', dueDate: '2027-03-01', done: true }
    expect(textOf('todos', { type: 'todoEdited', id, changes })).toBe(
      'the title “<b>Köp</b>” and the due date Mar 1, 2027 and finishing a todo',
    )
    expect(textOf('todos', { type: 'todoAdded', todo })).toBe('the new todo “Plan”')
    expect(textOf('cart', { type: 'quantityChanged', productId: 1, quantity: 7 })).toContain('7')
  })

  test('a new feature’s write is rejected with the cause until it is registered', async () => {
    const { newWrite, toQueued, fromQueued } = own('store/write')
    const mutationKey = ['notes', 'noteAdded']
    const meta = { describe: ({ text }) => `the note ${text}` }
    const options = { mutationKey, mutationFn: jest.fn(), meta, gcTime: Infinity }
    const write = newWrite({ text: 'Hello' })

    await expect(client.getMutationCache().build(client, options).execute(write)).rejects.toThrow(
      'register-features.ts',
    )
    expect(options.mutationFn).not.toHaveBeenCalled()

    registry.register(client, [], [options])
    const stored = JSON.parse(JSON.stringify(toQueued(mutationKey, write)))
    expect(registry.isValidWrite(stored)).toBe(true)
    expect(registry.describe(stored)).toBe('the note Hello')
    expect(fromQueued(stored)).toEqual({ mutationKey, write })
  })
})
