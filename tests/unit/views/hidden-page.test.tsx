/** @jest-environment jsdom */
import { act, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { Activity, StrictMode } from 'react'
import { HeaderView } from '@shared/ui/frame/header-view'
import { Page } from '@shared/ui/frame/page'
import { clearMessage } from '@shared/ui/messages'
import { TodoDetailsView } from '@shared/ui/todos/todo-details-view'
import { TodosView } from '@shared/ui/todos/todos-view'

const user = userEvent.setup()
const todo = {
  id: '0b9f4c1e-6f0a-4d57-9a52-3c1d2e4f5a61',
  title: 'Plan',
  done: false,
  dueDate: null,
}

/** Renders a page as Next.js does, and gives a function that leaves it and comes back. */
function renderPage(page) {
  const inMode = (mode) => <Activity mode={mode}>{page}</Activity>
  const { rerender } = render(inMode('visible'), { wrapper: StrictMode })

  return async function leaveAndReturn() {
    await act(async () => rerender(inMode('hidden')))
    expect(screen.getByRole('main', { hidden: true })).not.toBeVisible()
    expect(document.getElementById('content')).toBeNull()
    clearMessage()
    await act(async () => rerender(inMode('visible')))
  }
}

test('the entry field keeps its draft, and takes the focus again', async () => {
  const leaveAndReturn = renderPage(<TodosView todos={[]} filter="all" />)
  await user.keyboard('Half a tho')
  await leaveAndReturn()
  expect(screen.getByLabelText('New todo')).toHaveValue('Half a tho')
  expect(screen.getByLabelText('New todo')).toHaveFocus()
})

test('a failure from an earlier visit is not announced again', async () => {
  const leaveAndReturn = renderPage(<Page title="Todos" failure={{ message: 'No.' }} />)
  expect(screen.getByTestId('message')).toHaveTextContent('No.')
  await leaveAndReturn()
  expect(screen.queryByText('No.')).toBeNull()
})

test('the details form follows the stored todo until its user types', async () => {
  const onSave = jest.fn()
  const view = (changes) => <TodoDetailsView todo={{ ...todo, ...changes }} onSave={onSave} />
  const { rerender } = render(view())
  rerender(view({ title: 'Pack', done: true }))
  expect(screen.getByLabelText('Title').form).toHaveFormValues({ title: 'Pack', done: true })

  await user.type(screen.getByLabelText('Title'), 'ed')
  rerender(view({ title: 'Go', dueDate: '2027-03-01' }))
  await user.keyboard('{Enter}')
  expect(onSave.mock.calls).toEqual([[{ title: 'Packed' }]])
})

test('an open editor is saved once, and is closed on return', async () => {
  const onEdit = jest.fn()
  const leaveAndReturn = renderPage(<TodosView todos={[todo]} filter="all" onEdit={onEdit} />)
  await user.dblClick(screen.getByText('Plan'))
  await user.type(screen.getByLabelText('Edit'), 'ned')
  expect(onEdit).not.toHaveBeenCalled()
  await leaveAndReturn()
  expect(onEdit.mock.calls).toEqual([[todo.id, { title: 'Planned' }]])
  expect(screen.queryByLabelText('Edit')).toBeNull()
})

test('the header alone does not make the document ready', () => {
  render(<HeaderView />)
  expect(document.documentElement).not.toHaveAttribute('data-ready')
  render(<TodosView todos={[]} filter="all" />)
  expect(document.documentElement).toHaveAttribute('data-ready')
})
