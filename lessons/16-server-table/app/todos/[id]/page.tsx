import { getTodo } from '@shared/server/todos'
import { TodoDetails } from '../../../features/todos/todo-details'
import { currentOwner } from '../../../server/current-owner'

export const instant = false

export default async function TodoPage({ params }: { params: Promise<{ id: string }> }) {
  const { id } = await params
  return <TodoDetails id={id} todo={await getTodo(await currentOwner(), id)} />
}
