import { Todos } from '../../features/todos/todos'

// The list reads `?filter=`, which a page made at build time cannot know.
export const dynamic = 'force-dynamic'

export default function TodosPage() {
  return <Todos />
}
