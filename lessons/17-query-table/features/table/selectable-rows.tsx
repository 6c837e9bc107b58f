import { useMutationState, type MutationKey } from '@tanstack/react-query'
import type { Todo } from '@shared/domain/todos'
import { TableRows } from '@shared/ui/table/table-rows'
import type { Target } from '@shared/ui/table/view-link'
import { BulkActions, PageCheckbox, RowCheckbox } from './selection-controls'
import { deleteRowsMutation, markRowsDoneMutation, withDone, without } from './table-mutations'

function usePendingIds({ mutationKey }: { mutationKey: MutationKey }) {
  return useMutationState({
    filters: { mutationKey, status: 'pending' },
    select: (mutation) => mutation.state.variables as string[],
  }).flat()
}

type Props = { stored: Todo[]; busy: boolean; toEdit: (id: string) => Target }

export function SelectableRows({ stored, busy, toEdit }: Props) {
  // One row can be on many cached pages. So the cache is left alone, and pending writes are applied
  // to the rows as they render. A write that fails is no longer pending, which rolls it back.
  const markedIds = usePendingIds(markRowsDoneMutation)
  const deletedIds = usePendingIds(deleteRowsMutation)
  const rows = without(withDone(stored, markedIds), deletedIds)
  const inView = rows.map((row) => row.id)

  return (
    <>
      <BulkActions inView={inView} />
      <TableRows
        rows={rows}
        busy={busy}
        toEdit={toEdit}
        pageCheckbox={<PageCheckbox inView={inView} />}
        rowCheckbox={(todo) => <RowCheckbox todo={todo} />}
      />
    </>
  )
}
