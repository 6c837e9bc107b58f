/** @jest-environment jsdom */
import { fireEvent, render, screen } from '@testing-library/react'
import { RouterContext } from 'next/dist/shared/lib/router-context.shared-runtime'
import { TodosView } from '@shared/ui/todos/todos-view'

const todo = (id) => ({ id, title: id, done: false, dueDate: null })
const seventy = Array.from({ length: 70 }, (_, index) => todo(`Todo ${index + 1}`))
const list = (todos, filter = 'all') => <TodosView todos={todos} filter={filter} />
const rows = () => [...document.querySelectorAll('.todo-list > li')]

test.each([
  ['the first is deleted', seventy.slice(1)],
  ['two arrive before it', seventy.toSpliced(32, 0, todo('New'), todo('Newer'))],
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

test('in the Pages Router a filter’s link goes through the router, unless it opens a new tab', () => {
  const push = jest.fn()
  render(<RouterContext value={{ push }}>{list([todo('a')])}</RouterContext>)
  const link = screen.getByRole('link', { name: 'Active' })
  // jsdom cannot open a tab.
  document.addEventListener('click', (event) => event.preventDefault(), { once: true })
  fireEvent.click(link, { ctrlKey: true })
  expect(push).not.toHaveBeenCalled()

  expect(fireEvent.click(link)).toBe(false)
  expect(push.mock.calls).toEqual([['?filter=active', undefined, { shallow: true }]])
})
