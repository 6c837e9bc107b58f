import { connection } from 'next/server'
import { TodoDetails } from '../../../features/todos/todo-details'

// The id is unknown at build time. This lets the page wait for the request.
export const instant = false

export default async function TodoPage() {
  await connection()
  return <TodoDetails />
}
