import { startTransition, useOptimistic, useState, type MouseEvent } from 'react'
import { NOTHING_SELECTED } from '@shared/domain/table'
import type { Todo } from '@shared/domain/todos'
import { announce, clearMessage } from '@shared/ui/messages'
import { BulkBar, SelectBox } from '@shared/ui/table/selection-parts'
import { TableRows } from '@shared/ui/table/table-rows'
import type { Target } from '@shared/ui/table/view-link'
import { useSend } from '../../hooks/use-send'
import { rowsReducer, type RowsAction } from './rows-reducer'
import { deleteRows, markRowsDone } from './table-actions'

type Props = {
  stored: Todo[]
  busy: boolean
  markAction: (form: FormData) => void
  deleteAction: (form: FormData) => void
  toEdit: (id: string) => Target
}

export function SelectableRows({ stored, busy, markAction, deleteAction, toEdit }: Props) {
  const [rows, showChange] = useOptimistic(stored, rowsReducer)
  const [checked, setChecked] = useState<string[]>([])
  const send = useSend()

  // A checked row can leave the view, by a search, a turn of the page or another tab's delete.
  // So the selection is derived: the rows that are both checked and in view.
  const inView = rows.map((row) => row.id)
  const selected = inView.filter((id) => checked.includes(id))

  function select(ids: string[], isSelected: boolean) {
    setChecked((old) => [...old.filter((id) => !ids.includes(id)), ...(isSelected ? ids : [])])
  }

  function act(event: MouseEvent, type: RowsAction['type'], action: typeof deleteRows) {
    event.preventDefault()
    if (selected.length === 0) return announce(NOTHING_SELECTED)
    clearMessage()
    select(selected, false)
    startTransition(async () => {
      showChange({ type, ids: selected })
      const failure = await send(action, { ids: selected.join() })
      if (failure) select(selected, true)
    })
  }

  return (
    <form>
      <BulkBar
        count={selected.length}
        buttons={{
          'Mark done': {
            formAction: markAction,
            onClick: (event) => act(event, 'markedDone', markRowsDone),
          },
          'Delete selected': {
            formAction: deleteAction,
            onClick: (event) => act(event, 'deleted', deleteRows),
          },
        }}
      />
      <TableRows
        rows={rows}
        busy={busy}
        toEdit={toEdit}
        pageCheckbox={
          <SelectBox
            subject="this page"
            name="ids"
            value={inView.join()}
            checked={selected.length > 0 && selected.length === rows.length}
            mixed={selected.length > 0 && selected.length < rows.length}
            onChange={(isSelected) => select(inView, isSelected)}
          />
        }
        rowCheckbox={({ id, title }) => (
          <SelectBox
            subject={title}
            name="ids"
            value={id}
            checked={selected.includes(id)}
            onChange={(isSelected) => select([id], isSelected)}
          />
        )}
      />
    </form>
  )
}
