import { Suspense } from 'react'
import { getTodo } from '@shared/server/todos'
import { LoadingView } from '@shared/ui/pages/loading-view'
import { TodoDetails } from '../../../features/todos/todo-details'
import { currentOwner } from '../../../server/current-owner'

type Props = { params: Promise<{ id: string }> }

export default function TodoPage({ params }: Props) {
  return (
    <Suspense fallback={<LoadingView title="Todo details" subject="the todo" />}>
      <StoredTodo params={params} />
    </Suspense>
  )
}

// The id belongs to the request too, so it is awaited below the boundary.
async function StoredTodo({ params }: Props) {
  const { id } = await params
  return <TodoDetails todo={await getTodo(await currentOwner(), id)} />
}
