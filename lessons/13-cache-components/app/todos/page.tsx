import { Suspense } from 'react'
import { listTodos } from '@shared/server/todos'
import { LoadingView } from '@shared/ui/pages/loading-view'
import { Todos } from '../../features/todos/todos'
import { currentOwner } from '../../server/current-owner'
import { DraftsOf } from '../../workarounds/last-visitors-draft'

export default function TodosPage() {
  return (
    <Suspense fallback={<LoadingView title="Todos" subject="the todos" />}>
      <StoredTodos />
    </Suspense>
  )
}

async function StoredTodos() {
  const owner = await currentOwner()

  return (
    <DraftsOf owner={owner}>
      <Todos stored={await listTodos(owner)} />
    </DraftsOf>
  )
}
