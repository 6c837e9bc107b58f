import { Suspense } from 'react'
import { getTodo } from '@shared/server/todos'
import { LoadingView } from '@shared/ui/pages/loading-view'
import { TodoDetails } from '../../../features/todos/todo-details'
import { currentOwner } from '../../../server/current-owner'
import { DraftsOf } from '../../../workarounds/last-visitors-draft'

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
  const owner = await currentOwner()

  return (
    <DraftsOf owner={owner}>
      <TodoDetails id={id} todo={await getTodo(owner, id)} />
    </DraftsOf>
  )
}
