import { mutationOptions, queryOptions } from '@tanstack/react-query'
import type { QueuedChange } from '@shared/domain/stored-changes'
import { MAX_TODOS, type Todo } from '@shared/domain/todos'
import { request } from '../../store/request'
import { send } from '../../store/send'
import { todosReducer, type TodosAction } from './todos-reducer'

// The header, the list and the details page share this one cache entry.
export const todosQuery = queryOptions({
  queryKey: ['todos'],
  queryFn: () => request<Todo[]>('GET', `todos?limit=${MAX_TODOS}`),
})

export const todosMutation = mutationOptions({
  mutationKey: todosQuery.queryKey,
  mutationFn(write: QueuedChange<TodosAction>): Promise<Todo | null> {
    const { change } = write
    switch (change.type) {
      case 'todoAdded':
        return send(write, 'POST', 'todos', change.todo)
      case 'todoEdited':
        return send(write, 'PATCH', `todos/${change.id}`, change.changes)
      case 'todoDeleted':
        return send(write, 'DELETE', `todos/${change.id}`)
      case 'allMarked':
        return send(write, 'PATCH', 'todos', { done: change.done }).then(() => null)
      case 'completedCleared':
        return send(write, 'DELETE', 'todos')
    }
  },
  // The answer is one todo at most. Invalidating would fetch the whole list after every tick.
  onSuccess(stored, { change }, _result, { client }) {
    const orStored = (todo: Todo) => (todo.id === stored?.id ? stored : todo)
    client.setQueryData(
      todosQuery.queryKey,
      (todos) => todos && todosReducer(todos, change).map(orStored),
    )
  },
})
