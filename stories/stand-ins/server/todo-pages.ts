import type { Owner } from '@shared/server/owner'
import { listTodos } from './todos'

/** The app asks for the whole list as one page, and for nothing else. */
export async function pageTodos(owner: Owner) {
  return { todos: await listTodos(owner) }
}
