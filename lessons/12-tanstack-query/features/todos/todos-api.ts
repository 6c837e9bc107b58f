import { mutationOptions, queryOptions } from '@tanstack/react-query'
import { MAX_TODOS, type Todo } from '@shared/domain/todos'
import { request } from '../../store/request'
import { todosReducer, type TodosAction } from './todos-reducer'

// The header, the list and the details page share this one cache entry.
export const todosQuery = queryOptions({
  queryKey: ['todos'],
  queryFn: () => request<Todo[]>('GET', `todos?limit=${MAX_TODOS}`),
})

export const todosMutation = mutationOptions({
  mutationKey: todosQuery.queryKey,
  mutationFn(change: TodosAction): Promise<Todo | null> {
    switch (change.type) {
      case 'todoAdded':
        return request('POST', 'todos', change.todo)
      case 'todoEdited':
        return request('PATCH', `todos/${change.id}`, change.changes)
      case 'todoDeleted':
        return request('DELETE', `todos/${change.id}`)
      case 'allMarked':
        return request('PATCH', 'todos', { done: change.done }).then(() => null)
      case 'completedCleared':
        return request('DELETE', 'todos')
    }
  },
  // The answer is one todo at most. Invalidating would fetch the whole list after every tick.
  onSuccess(stored, change, _result, { client }) {
    const orStored = (todo: Todo) => (todo.id === stored?.id ? stored : todo)
    client.setQueryData(
      todosQuery.queryKey,
      (todos) => todos && todosReducer(todos, change).map(orStored),
    )
  },
})
