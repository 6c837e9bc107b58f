/** @jest-environment jsdom */
import { act, fireEvent, render, screen } from '@testing-library/react'
import { useLayoutEffect } from 'react'
import { chosenLessons } from '../../chosen-lessons'
import { loadLesson } from './mount'

const lessons = chosenLessons().filter(({ traits }) => traits.includes('zustandPersist'))
const describeEach = lessons.length ? describe.each(lessons) : describe.skip.each([{}])

const keyOf = (feature) => `${process.env.NEXT_PUBLIC_APP_ID}:${feature}`
const stored = (feature) => JSON.parse(localStorage.getItem(keyOf(feature)))?.state
const store = (feature, state) =>
  localStorage.setItem(keyOf(feature), JSON.stringify({ state, version: 1 }))

describeEach('$folder', (lesson) => {
  let own

  beforeEach(() => {
    localStorage.clear()
    own = loadLesson(lesson)
  })
  afterEach(() => delete window.__REDUX_DEVTOOLS_EXTENSION__)

  /** Shows the count, and calls `onMount` with the counter before any effect of the providers. */
  function mountCounter(onMount) {
    const { Providers } = own('app/providers')
    const { useCounterStore } = own('store/hooks')
    function Count() {
      const { count, apply } = useCounterStore((state) => state)
      useLayoutEffect(() => void onMount?.(apply), [apply])
      return <output>{count}</output>
    }
    return render(<Count />, { wrapper: Providers })
  }

  test('a change that is made before any effect has run loses nothing stored', () => {
    store('counter', { count: 5, modifier: 2 })
    mountCounter((apply) => apply('add'))
    expect(stored('counter')).toEqual({ count: 7, modifier: 2 })
  })

  test('opening the app writes nothing, and a stored field cannot replace an action', () => {
    store('counter', { count: 5, modifier: 2, apply: 'not a function' })
    const { counter } = own('store/store').makeStores()
    expect(Object.keys(localStorage)).toEqual([keyOf('counter')])

    counter.getState().apply('add')
    expect(stored('counter')).toEqual({ count: 7, modifier: 2 })
  })

  test.each(['', '{}', '[]', '0', '{"state":null,"version":1}'])(
    'the stored text %j is set aside, once however often it is read',
    (text) => {
      localStorage.setItem(keyOf('cart'), text)
      for (const now of [1, 2]) {
        jest.spyOn(Date, 'now').mockReturnValue(now)
        own('store/store').makeStores()
      }
      expect({ ...localStorage }).toEqual({
        [keyOf('cart')]: text,
        [`${keyOf('cart')}:unreadable:1`]: text,
      })
    },
  )

  test('a page that comes out of the browser’s cache reads what it missed', () => {
    mountCounter()
    store('counter', { count: 9, modifier: 1 })
    fireEvent(window, new PageTransitionEvent('pageshow', { persisted: true }))
    expect(screen.getByRole('status')).toHaveTextContent('9')
  })

  test('DevTools gets every change under a name', async () => {
    const names = []
    const send = ({ type }) => names.push(type)
    window.__REDUX_DEVTOOLS_EXTENSION__ = { connect: () => ({ init() {}, subscribe() {}, send }) }

    const stores = own('store/store').makeStores()
    const { counter, cart, todos, catalogue } = Object.fromEntries(
      Object.entries(stores).map(([name, store]) => [name, store.getState()]),
    )
    const todo = { id: crypto.randomUUID(), title: 'Plan', done: false, dueDate: null }
    const changes = {
      'counter/modifierChanged': () => counter.setModifier(2),
      'counter/operationApplied': () => counter.apply('add'),
      'counter/counterReset': counter.reset,
      'cart/productAdded': () => cart.add(1),
      'cart/quantityChanged': () => cart.setQuantity(1, 2),
      'cart/productRemoved': () => cart.remove(1),
      'cart/cartEmptied': cart.empty,
      'todos/todoAdded': () => todos.add(todo),
      'todos/todoEdited': () => todos.edit(todo.id, { done: true }),
      'todos/allMarked': () => todos.markAll(false),
      'todos/completedCleared': todos.clearCompleted,
      'todos/todoDeleted': () => todos.remove(todo.id),
    }
    Object.values(changes).forEach((change) => change())
    await act(() => Promise.all([catalogue.load(), catalogue.load()]))

    expect(names).toEqual([...Object.keys(changes), 'catalogue/loadStarted', 'catalogue/loaded'])
  })
})
