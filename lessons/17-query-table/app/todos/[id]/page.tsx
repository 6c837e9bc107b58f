import { TodoDetails } from '../../../features/todos/todo-details'

// The id is unknown at build time. This lets the page wait for the request.
export const instant = false

export default async function TodoPage({ params }: { params: Promise<{ id: string }> }) {
  const { id } = await params
  return <TodoDetails id={id} />
}
