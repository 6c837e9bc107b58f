import type { MouseEvent } from 'react'
import { NOTHING_SELECTED } from '@shared/domain/table'
import type { Todo } from '@shared/domain/todos'
import { announce, clearMessage } from '@shared/ui/messages'
import { BulkBar, SelectBox } from '@shared/ui/table/selection-parts'
import { TableRows } from '@shared/ui/table/table-rows'
import type { Target } from '@shared/ui/table/view-link'
import type { RowsAction } from './rows-reducer'
import { deleteRows, markRowsDone } from './table-actions'

type Props = {
  stored: Todo[]
  busy: boolean
  markAction: (form: FormData) => void
  deleteAction: (form: FormData) => void
  toEdit: (id: string) => Target
}

export function SelectableRows({ stored, busy, markAction, deleteAction, toEdit }: Props) {
  // TODO 4. Get `rows` from `useOptimistic`, with `rowsReducer`. Keep the checked ids in state, and
  // derive `selected` from them.
  const rows = stored
  const inView = rows.map((row) => row.id)
  const selected: string[] = []

  function select(_ids: string[], _isSelected: boolean) {}

  function act(event: MouseEvent, _type: RowsAction['type'], _action: typeof deleteRows) {
    event.preventDefault()
    if (selected.length === 0) return announce(NOTHING_SELECTED)
    clearMessage()
    // TODO 4. In a transition, show the change and await `send`, from hooks/use-send.ts. The action
    // takes one field, `ids`, joined by commas.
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
