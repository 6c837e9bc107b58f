import { listTodos } from '@shared/server/todos'
import { Todos } from '../../features/todos/todos'
import { currentOwner } from '../../server/current-owner'

export const instant = false

export default async function TodosPage() {
  return <Todos stored={await listTodos(await currentOwner())} />
}
