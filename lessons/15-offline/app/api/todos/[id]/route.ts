import { Refusal } from '@shared/domain/refusal'
import { NO_SUCH_TODO } from '@shared/domain/todos'
import { todoEdit, todoFields, todoParams } from '@shared/server/schemas/requests'
import { deleteTodo, editTodo, getTodo } from '@shared/server/todos'
import { endpoint, noContent, ok } from '../../endpoint'

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = endpoint({
  async GET({ owner, params }) {
    const todo = await getTodo(owner, params(todoParams).id)
    if (!todo) throw new Refusal('missing', NO_SUCH_TODO)
    return ok(todo)
  },

  // The two differ only in the schema: `todoFields` fills what is left out with its default.
  PUT: async ({ owner, params, body }) =>
    ok(await editTodo(owner, params(todoParams).id, await body(todoFields))),
  PATCH: async ({ owner, params, body }) =>
    ok(await editTodo(owner, params(todoParams).id, await body(todoEdit))),

  DELETE: ({ owner, params }) => deleteTodo(owner, params(todoParams).id).then(noContent),
})
