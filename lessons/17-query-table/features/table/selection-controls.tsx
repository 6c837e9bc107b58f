import { useMutation } from '@tanstack/react-query'
import { useShallow } from 'zustand/react/shallow'
import { NOTHING_SELECTED } from '@shared/domain/table'
import type { Todo } from '@shared/domain/todos'
import { announce, clearMessage } from '@shared/ui/messages'
import { BulkBar, SelectBox } from '@shared/ui/table/selection-parts'
import { useSelection } from './selection-store'
import { deleteRowsMutation, markRowsDoneMutation } from './table-mutations'

// A checked row can leave the view, by a search, a turn of the page or another tab's delete.
// So the selection is derived: the rows that are both checked and in view.
function useSelected(inView: string[]) {
  return useSelection(useShallow(({ checked }) => inView.filter((id) => checked.includes(id))))
}

export function BulkActions({ inView }: { inView: string[] }) {
  const selected = useSelected(inView)
  const select = useSelection((selection) => selection.select)
  const markRowsDone = useMutation(markRowsDoneMutation)
  const deleteRows = useMutation(deleteRowsMutation)

  function act(mutate: (ids: string[]) => Promise<unknown>) {
    if (selected.length === 0) return announce(NOTHING_SELECTED)
    clearMessage()
    select(selected, false)
    mutate(selected).catch(() => select(selected, true))
  }

  return (
    <BulkBar
      count={selected.length}
      buttons={{
        'Mark done': { onClick: () => act(markRowsDone.mutateAsync) },
        'Delete selected': { onClick: () => act(deleteRows.mutateAsync) },
      }}
    />
  )
}

export function PageCheckbox({ inView }: { inView: string[] }) {
  const count = useSelected(inView).length
  const select = useSelection((selection) => selection.select)

  return (
    <SelectBox
      subject="this page"
      checked={count > 0 && count === inView.length}
      mixed={count > 0 && count < inView.length}
      onChange={(isSelected) => select(inView, isSelected)}
    />
  )
}

// Each box subscribes to its own row, so a click renders that box and not the table.
export function RowCheckbox({ todo: { id, title } }: { todo: Todo }) {
  const isChecked = useSelection(({ checked }) => checked.includes(id))
  const select = useSelection((selection) => selection.select)

  return (
    <SelectBox
      subject={title}
      checked={isChecked}
      onChange={(isSelected) => select([id], isSelected)}
    />
  )
}
