/** @jest-environment jsdom */
import { act, fireEvent, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { StrictMode, useState } from 'react'
import { CartView } from '@shared/ui/cart/cart-view'
import { CounterView } from '@shared/ui/counter/counter-view'
import { HeaderView } from '@shared/ui/frame/header-view'
import { clearMessage } from '@shared/ui/messages'
import { TodoInputs } from '@shared/ui/todos/todo-inputs'
import { TodosView } from '@shared/ui/todos/todos-view'
import products from '../../../prisma/catalogue.json'

const user = userEvent.setup()
const todo = {
  id: '0b9f4c1e-6f0a-4d57-9a52-3c1d2e4f5a61',
  title: 'Plan',
  done: false,
  dueDate: null,
}
const message = () => screen.getByTestId('message')

beforeEach(clearMessage)

test('a number that is typed past its limit leaves the value as it was', async () => {
  function Example() {
    const [modifier, setModifier] = useState(3)
    return <CounterView count={modifier} modifier={modifier} onModifierChange={setModifier} />
  }
  render(<Example />)
  await user.clear(screen.getByLabelText('Modifier'))
  await user.keyboard('2')
  expect(screen.getByTestId('count')).toHaveTextContent('2')
  await user.keyboard('5')
  expect(screen.getByTestId('count')).toHaveTextContent('3')
  expect(screen.getByLabelText('Modifier')).toBeInvalid()
})

test('a line whose product is gone is reported once, and only when the catalogue is in', async () => {
  const onRemove = jest.fn()
  const cart = (props) => (
    <CartView items={[{ productId: 99, quantity: 1 }]} onRemove={onRemove} {...props} />
  )
  const { rerender } = render(cart({ status: 'loading', products: [] }), { wrapper: StrictMode })
  await act(async () => {})
  expect(onRemove).not.toHaveBeenCalled()

  await act(async () => rerender(cart({ products })))
  await act(async () => rerender(cart({ products })))
  expect(onRemove.mock.calls).toEqual([[99]])
  expect(message()).toHaveTextContent('no longer available')
})

test('a todo that failed to save comes back, and is sent again under the same id', async () => {
  const onAdd = jest.fn().mockResolvedValueOnce(false)
  render(<TodosView todos={[]} filter="all" onAdd={onAdd} />)
  await user.keyboard(' Plan {Enter}')
  expect(screen.getByLabelText('New todo')).toHaveValue('Plan')

  await user.keyboard('{Enter}Plan{Enter}')
  const [first, again, another] = onAdd.mock.calls.map(([{ id }]) => id)
  expect(again).toBe(first)
  expect(another).not.toBe(first)
})

test('an edit is reported once, and not while an input method is composing', async () => {
  const onEdit = jest.fn()
  render(<TodosView todos={[todo]} filter="all" onEdit={onEdit} />)
  await user.dblClick(screen.getByText('Plan'))
  await user.type(screen.getByLabelText('Edit'), 'ned')
  fireEvent.keyDown(screen.getByLabelText('Edit'), { key: 'Enter', isComposing: true })
  expect(onEdit).not.toHaveBeenCalled()

  await user.keyboard('{Enter}')
  expect(onEdit.mock.calls).toEqual([[todo.id, { title: 'Planned' }]])
})

test('an untouched editor does not undo a rename from elsewhere', async () => {
  const onEdit = jest.fn()
  const { rerender } = render(<TodosView todos={[todo]} filter="all" onEdit={onEdit} />)
  await user.dblClick(screen.getByText('Plan'))
  rerender(<TodosView todos={[{ ...todo, title: 'Pack' }]} filter="all" onEdit={onEdit} />)
  await user.keyboard('{Enter}')
  expect(onEdit).not.toHaveBeenCalled()
  expect(screen.getByTestId('todo-title')).toHaveTextContent('Pack')
})

test('the details form’s fields show what the server rejected', () => {
  const typed = { title: 'Typed', dueDate: '2027-03-01', done: 'on' }
  render(
    <form>
      <TodoInputs todo={todo} typed={typed} problems={{ dueDate: 'Too late.' }} />
    </form>,
  )
  expect(screen.getByLabelText('Title').form).toHaveFormValues({ ...typed, done: true })
  expect(screen.getByLabelText('Due date')).toHaveAccessibleDescription('Too late.')
})

test('the page is ready only when every part is, and asks before leaving only while saving', () => {
  const page = (header, status) => (
    <>
      <HeaderView {...header} />
      <TodosView todos={[]} filter="all" status={status} />
    </>
  )
  const state = () => ({
    ready: document.documentElement.hasAttribute('data-ready'),
    asks: !window.dispatchEvent(new Event('beforeunload', { cancelable: true })),
  })

  const { rerender } = render(page({ loading: true }, 'ready'))
  expect(state()).toEqual({ ready: false, asks: false })
  act(() => rerender(page({ saving: true }, 'loading')))
  expect(state()).toEqual({ ready: false, asks: true })
  act(() => rerender(page({}, 'ready')))
  expect(state()).toEqual({ ready: true, asks: false })
})
