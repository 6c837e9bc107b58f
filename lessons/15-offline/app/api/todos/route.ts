import {
  clearCompletedQuery,
  markAllBody,
  newTodo,
  noQuery,
  todosQuery,
} from '@shared/server/schemas/requests'
import { pageTodos } from '@shared/server/todo-pages'
import { addTodo, clearCompletedTodos, markAllTodos } from '@shared/server/todos'
import { created, endpoint, noContent, ok } from '../endpoint'

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = endpoint({
  async GET({ owner, query }) {
    const { todos, pagination } = await pageTodos(owner, query(todosQuery))
    return Response.json({ data: todos, pagination })
  },

  async POST({ owner, body }) {
    const { todo, isNew } = await addTodo(owner, await body(newTodo))
    return isNew ? created(todo, `/api/todos/${todo.id}`) : ok(todo)
  },

  async PATCH({ owner, query, body }) {
    query(noQuery)
    return ok({ changed: await markAllTodos(owner, (await body(markAllBody)).done) })
  },

  DELETE({ owner, query }) {
    query(clearCompletedQuery)
    return clearCompletedTodos(owner).then(noContent)
  },
})
