/** @jest-environment jsdom */
import { fireEvent, render, screen } from '@testing-library/react'
import { RouterContext } from 'next/dist/shared/lib/router-context.shared-runtime'
import { createGrouper } from '@shared/ui/todos/row-groups'
import { TodosView } from '@shared/ui/todos/todos-view'

const todo = (id) => ({ id, title: id, done: false, dueDate: null })
const seventy = Array.from({ length: 70 }, (_, index) => todo(`Todo ${index + 1}`))
const list = (todos, filter = 'all') => <TodosView todos={todos} filter={filter} />
const rows = () => [...document.querySelectorAll('.todo-list > li')]

test('a change to one todo leaves the other groups as they were', () => {
  const toGroups = createGrouper()
  const before = toGroups(seventy)
  const after = toGroups(seventy.with(40, { ...seventy[40], done: true }))

  expect(after.map((group) => group.length)).toEqual([32, 32, 6])
  expect(after.map((group, number) => group === before[number])).toEqual([true, false, true])
})

test('todos that are added one by one form groups too', () => {
  const toGroups = createGrouper()
  const versions = seventy.map((_, index) => toGroups(seventy.slice(0, index + 1)))
  expect(versions.at(-1).map((group) => group.length)).toEqual([32, 32, 6])
})

test.each([
  ['the first is deleted', seventy.slice(1)],
  ['a whole group is deleted', seventy.slice(32)],
  ['a group’s worth arrives before it', [...seventy.map(({ id }) => todo(`${id}a`)), ...seventy]],
  ['one arrives within a full group', seventy.toSpliced(32, 0, todo('New'), todo('Newer'))],
  ['the server sends copies', seventy.map((one) => ({ ...one }))],
])('no row remounts, and an edit goes on, when %s', (_, changed) => {
  const { rerender } = render(list(seventy))
  fireEvent.doubleClick(screen.getByText('Todo 33'))
  const editor = document.activeElement
  fireEvent.change(editor, { target: { value: 'Half typed' } })
  const rowOf = new Map(rows().map((row, index) => [seventy[index].id, row]))

  for (const todos of [changed, seventy]) {
    rerender(list(todos))
    expect(rows().map((row) => row.textContent || 'Todo 33')).toEqual(todos.map(({ id }) => id))
    const kept = todos.filter(({ id }) => rowOf.has(id) && changed.some((one) => one.id === id))
    expect(kept.filter(({ id }) => !rowOf.get(id).isConnected)).toEqual([])
    expect(document.activeElement).toBe(editor)
    expect(editor.value).toBe('Half typed')
  }
})

test('the rows follow a list that is reordered or filtered', () => {
  const { rerender } = render(list(seventy))
  const reversed = seventy.toReversed().map((one, index) => ({ ...one, done: index % 30 === 0 }))
  rerender(list(reversed))
  expect(rows().map((row) => row.textContent)).toEqual(reversed.map(({ title }) => title))
  rerender(list(reversed, 'completed'))
  expect(rows().map((row) => row.textContent)).toEqual(['Todo 70', 'Todo 40', 'Todo 10'])
})

test('in the Pages Router a row’s link goes through the router, unless it opens a new tab', () => {
  const push = jest.fn()
  render(<RouterContext value={{ push }}>{list([todo('a')])}</RouterContext>)
  const link = screen.getByRole('link', { name: 'Details of a' })
  // jsdom cannot open a tab.
  document.addEventListener('click', (event) => event.preventDefault(), { once: true })
  fireEvent.click(link, { ctrlKey: true })
  expect(push).not.toHaveBeenCalled()

  expect(fireEvent.click(link)).toBe(false)
  expect(push.mock.calls).toEqual([['/todos/a']])
})
