import { Refusal, refuseIf } from '@shared/domain/refusal'
import { countOpen, hasRoomForTodo, LIST_IS_FULL, NO_SUCH_TODO } from '@shared/domain/todos'
import type * as real from '@shared/server/todos'
import { database, type Rows } from './database'

const find = ({ todos }: Rows, id: string) => todos.find((todo) => todo.id === id) ?? null

function mustFind(rows: Rows, id: string) {
  const todo = find(rows, id)
  if (!todo) throw new Refusal('missing', NO_SUCH_TODO)
  return todo
}

export const listTodos: typeof real.listTodos = (owner) =>
  database.read(owner, (rows) => rows.todos)

export const countOpenTodos: typeof real.countOpenTodos = (owner) =>
  database.read(owner, (rows) => countOpen(rows.todos))

export const getTodo: typeof real.getTodo = (owner, id) =>
  database.read(owner, (rows) => find(rows, id))

export const addTodo: typeof real.addTodo = (owner, todo) =>
  database.write(owner, (rows) => {
    const existing = find(rows, todo.id)
    if (existing) return { todo: existing, isNew: false }
    refuseIf('limit', hasRoomForTodo(rows.todos.length) ? null : LIST_IS_FULL)
    rows.todos.push({ ...todo })
    return { todo, isNew: true }
  })

export const editTodo: typeof real.editTodo = (owner, id, changes) =>
  database.write(owner, (rows) => Object.assign(mustFind(rows, id), changes))

export const deleteTodo: typeof real.deleteTodo = (owner, id) =>
  database.write(owner, (rows) => {
    rows.todos.splice(rows.todos.indexOf(mustFind(rows, id)), 1)
  })

export const markAllTodos: typeof real.markAllTodos = (owner, done) =>
  database.write(owner, (rows) => {
    const changing = rows.todos.filter((todo) => todo.done !== done)
    for (const todo of changing) todo.done = done
    return changing.length
  })

export const clearCompletedTodos: typeof real.clearCompletedTodos = (owner) =>
  database.write(owner, (rows) => {
    rows.todos = rows.todos.filter((todo) => !todo.done)
  })
