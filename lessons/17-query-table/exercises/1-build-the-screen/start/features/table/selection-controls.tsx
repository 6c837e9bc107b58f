import { useMutation } from '@tanstack/react-query'
import { NOTHING_SELECTED } from '@shared/domain/table'
import type { Todo } from '@shared/domain/todos'
import { announce, clearMessage } from '@shared/ui/messages'
import { BulkBar, SelectBox } from '@shared/ui/table/selection-parts'
import { deleteRowsMutation, markRowsDoneMutation } from './table-mutations'

// TODO 3b. Return the ids that are both checked and in view.
function useSelected(_inView: string[]): string[] {
  return []
}

export function BulkActions({ inView }: { inView: string[] }) {
  const selected = useSelected(inView)
  const markRowsDone = useMutation(markRowsDoneMutation)
  const deleteRows = useMutation(deleteRowsMutation)

  function act(mutate: (ids: string[]) => void) {
    if (selected.length === 0) return announce(NOTHING_SELECTED)
    clearMessage()
    // TODO 3c. Uncheck the selected rows.
    mutate(selected)
  }

  return (
    <BulkBar
      count={selected.length}
      buttons={{
        'Mark done': { onClick: () => act(markRowsDone.mutate) },
        'Delete selected': { onClick: () => act(deleteRows.mutate) },
      }}
    />
  )
}

// TODO 3d. Connect both checkboxes to the store.
export function PageCheckbox({ inView }: { inView: string[] }) {
  const count = useSelected(inView).length

  return (
    <SelectBox
      subject="this page"
      checked={count > 0 && count === inView.length}
      mixed={count > 0 && count < inView.length}
      onChange={(_isSelected) => {}}
    />
  )
}

export function RowCheckbox({ todo }: { todo: Todo }) {
  return <SelectBox subject={todo.title} checked={false} onChange={(_isSelected) => {}} />
}
