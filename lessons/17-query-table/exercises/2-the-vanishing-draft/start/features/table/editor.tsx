import { useQuery } from '@tanstack/react-query'
import { isTodoId, NO_SUCH_TODO } from '@shared/domain/todos'
import { LoadState } from '@shared/ui/controls/load-state'
import { MissingRow } from '@shared/ui/table/missing-row'
import type { Target } from '@shared/ui/table/view-link'
import { EditForm } from './edit-form'
import { rowQuery } from './table-queries'

/** Loads the todo that the URL names, which need not be on the page that is shown. */
export function Editor({ id, back }: { id: string; back: Target }) {
  const {
    data: todo,
    dataUpdatedAt,
    error,
    refetch,
  } = useQuery({ ...rowQuery(id), enabled: isTodoId(id) })

  // A refetch that fails keeps `data`, so the form stays, with what was typed.
  if (todo) return <EditForm key={dataUpdatedAt} todo={todo} back={back} />
  if (!isTodoId(id) || error?.message === NO_SUCH_TODO) return <MissingRow back={back} />
  return <LoadState subject="the todo" status={error ? 'failed' : 'loading'} onRetry={refetch} />
}
