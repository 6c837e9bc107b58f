import {
  isStoredCart,
  isStoredCounter,
  isStoredCounterState,
  isStoredModifier,
  isStoredTodoList,
  isStoredTodos,
} from '@shared/domain/stored'

const line = { productId: 1, quantity: 2 }
const id = crypto.randomUUID()
const todos = (fields, ids = [id]) => ({
  ids,
  entities: { [id]: { id, title: 'Plan', done: false, dueDate: null, ...fields } },
})

const todo = todos().entities[id]

// Each refused value breaks one rule.
test.each([
  ['counter', isStoredCounter, { count: -3.5 }, [{ count: '3' }, { count: 2e9 }, { count: -2e9 }]],
  ['modifier', isStoredModifier, { value: 20 }, [{ value: 21 }, { value: 1.5 }, {}]],
  [
    'counter with its modifier',
    isStoredCounterState,
    { count: 3, modifier: 0 },
    [{ count: 3 }, { count: '3', modifier: 1 }, { count: 3, modifier: 21 }, null],
  ],
  [
    'cart',
    isStoredCart,
    { items: [line] },
    [
      { items: [line, line] },
      { items: [{ ...line, quantity: 0 }] },
      { items: [{ ...line, quantity: 100 }] },
      { items: [{ ...line, productId: '1' }] },
    ],
  ],
  [
    'list of todos',
    isStoredTodos,
    todos(),
    [
      todos({ title: ' ' }),
      todos({ done: 'no' }),
      todos({ dueDate: '2027-02-30' }),
      todos({ id: crypto.randomUUID() }),
      todos({}, []),
      todos({}, [id, id]),
    ],
  ],
  [
    'array of todos',
    isStoredTodoList,
    { todos: [todo] },
    [
      { todos: [todo, todo] },
      { todos: [{ ...todo, done: 'no' }] },
      { todos: [null] },
      { todos: Array.from({ length: 1001 }, () => ({ ...todo, id: crypto.randomUUID() })) },
      todos(),
    ],
  ],
])('a stored %s is refused if it breaks any rule', (_name, isValid, accepted, refused) => {
  expect(isValid(accepted)).toBe(true)
  expect(refused.filter(isValid)).toEqual([])
})
