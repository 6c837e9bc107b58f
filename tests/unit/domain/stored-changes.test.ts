import { describeChange } from '@shared/domain/describe-change'
import { isApiData, isQueuedChange, isRefusedChange } from '@shared/domain/stored-changes'
import catalogue from '../../../prisma/catalogue.json'

const id = '11111111-1111-4111-8111-111111111111'
const todo = { id, title: 'Plan', done: false, dueDate: null }

// Each kind of change, and what would spoil it.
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

test.each(CHANGES)('a queued %s change %j is read, and not with %j', (feature, change, fault) => {
  expect(isQueuedChange({ key: id, feature, change })).toBe(true)
  expect(isQueuedChange({ key: id, feature, change: { ...change, ...fault } })).toBe(false)
  expect(isQueuedChange({ key: 'no\nheader', feature, change })).toBe(false)
})

test('each resource takes its own data, and no other’s', () => {
  const data = {
    counter: { count: 1, modifier: 1 },
    cart: [{ productId: 1, quantity: 1 }],
    todos: [todo],
    products: catalogue,
  }
  for (const resource of Object.keys(data)) {
    expect(Object.keys(data).filter((name) => isApiData(resource, data[name]))).toEqual([resource])
  }
})

test.each([[undefined], [null], ['text'], [7], [{}]])('%j is nothing that is stored', (value) => {
  const checks = [isQueuedChange, isRefusedChange, (data) => isApiData('todos', data)]
  expect(checks.map((check) => check(value))).toEqual([false, false, false])
})

test('a change is described with all that was typed for it', () => {
  const changes = { title: '<b>Köp</b>', dueDate: '2027-03-01', done: true }
  expect(describeChange({ type: 'todoEdited', id, changes })).toBe(
    'the title “<b>Köp</b>” and the due date Mar 1, 2027 and finishing a todo',
  )
  expect(describeChange({ type: 'todoAdded', todo })).toBe('the new todo “Plan”')
  expect(describeChange({ type: 'quantityChanged', productId: 1, quantity: 7 })).toContain('7')
})
