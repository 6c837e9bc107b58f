import { TodoDetails } from '../../../features/todos/todo-details'

export default async function TodoPage({ params }: { params: Promise<{ id: string }> }) {
  const { id } = await params
  return <TodoDetails id={id} />
}
