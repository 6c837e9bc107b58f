import { mutationOptions } from '@tanstack/react-query'
import type { Todo } from '@shared/domain/todos'
import { optimistic } from '../../store/optimistic'
import { request } from '../../store/request'
import { todosQuery } from '../todos/todos-api'
import type { RowFields } from './row-schema'
import { saveRow } from './table-actions'

export const withDone = (todos: Todo[], ids: string[]) =>
  todos.map((todo) => (ids.includes(todo.id) ? { ...todo, done: true } : todo))
export const without = (todos: Todo[], ids: string[]) => todos.filter(({ id }) => !ids.includes(id))

// The header counts the list that `todosQuery` caches, so each write updates that list too. The
// update is exact, and `asItIs` saves the refetch, which would move every todo.
const asItIs = (todos: Todo[]) => todos

export const markRowsDoneMutation = mutationOptions({
  mutationKey: ['todos', 'rowsMarkedDone'],
  mutationFn: (ids: string[]) => request('PATCH', 'table', { body: { ids } }),
  ...optimistic(todosQuery.queryKey, withDone, asItIs),
})

export const deleteRowsMutation = mutationOptions({
  mutationKey: ['todos', 'rowsDeleted'],
  mutationFn: (ids: string[]) => request('DELETE', `table?ids=${ids.join()}`),
  ...optimistic(todosQuery.queryKey, without, asItIs),
})

export const addSamplesMutation = mutationOptions({
  mutationKey: ['todos', 'samplesAdded'],
  mutationFn: () => request('POST', 'table/samples', { body: {} }),
  onSettled: (_data, _error, _variables, _result, { client }) =>
    client.invalidateQueries({ queryKey: todosQuery.queryKey }),
})

type Edit = { id: string; changes: Partial<RowFields> }

export const saveRowMutation = mutationOptions({
  mutationKey: ['todos', 'rowSaved'],
  async mutationFn(edit: Edit) {
    const { todo, failure } = await saveRow(edit).catch(() => {
      throw new Error('Could not save. Copy any text that you typed, then reload.')
    })
    // An action returns an expected error, and TanStack Query knows a failure only by a rejection.
    if (failure) throw Object.assign(new Error(failure.message), { fields: failure.fields })
    return todo
  },
  // The server may reject the title, so nothing changes before its response.
  ...optimistic(
    todosQuery.queryKey,
    (todos, _edit: Edit) => todos,
    (todos, stored: Todo) => todos.map((todo) => (todo.id === stored.id ? stored : todo)),
  ),
})
