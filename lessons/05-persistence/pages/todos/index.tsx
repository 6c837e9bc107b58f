import { Todos } from '../../features/todos/todos'

export default function TodosPage() {
  return <Todos />
}
