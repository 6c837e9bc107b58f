'use client'

import { useActionState, useTransition, type SubmitEvent } from 'react'
import type { TablePage } from '@shared/domain/table'
import type { Todo } from '@shared/domain/todos'
import { SubmitButton } from '@shared/ui/controls/submit-button'
import { Page } from '@shared/ui/frame/page'
import { EmptyTable } from '@shared/ui/table/empty-table'
import { TableCard } from '@shared/ui/table/table-card'
import { TablePager } from '@shared/ui/table/table-pager'
import { TableToolbar } from '@shared/ui/table/table-toolbar'
import { useSend } from '../../hooks/use-send'
import { EditForm } from './edit-form'
import { withTableParams } from './search-params'
import { SelectableRows } from './selectable-rows'
import { addSamples, deleteRows, markRowsDone, saveRow } from './table-actions'
import { useTableUrl } from './use-table-url'

type Props = { stored: TablePage; editing: { id: string; todo: Todo | null } | null }

export function Table({ stored, editing }: Props) {
  const { params, isLoading, search, to } = useTableUrl()
  const [isAdding, startAdding] = useTransition()
  const send = useSend()

  // With JavaScript off, the forms post to these. The first two share a form, and without the same
  // permalink React could not tell whose result the new page holds.
  const permalink = withTableParams('/table', params)
  const [markFailure, markAction] = useActionState(markRowsDone, null, permalink)
  const [deleteFailure, deleteAction] = useActionState(deleteRows, null, permalink)
  const [addFailure, addAction] = useActionState(addSamples, null)
  const [saveFailure, saveAction] = useActionState(saveRow, null)

  function add(event: SubmitEvent) {
    event.preventDefault()
    startAdding(async () => void (await send(addSamples)))
  }

  return (
    <Page title="Table" wide failure={markFailure ?? deleteFailure ?? addFailure ?? saveFailure}>
      <TableCard
        editor={
          editing && (
            // The key gives each todo a form of its own.
            <EditForm
              key={editing.id}
              {...editing}
              action={saveAction}
              posted={saveFailure}
              back={to({ edit: null })}
            />
          )
        }
      >
        <TableToolbar
          query={params}
          onSearch={search}
          toFilter={(filter) => to({ filter })}
          toSort={(sort) => to({ sort })}
        />
        <SelectableRows
          stored={stored.rows}
          busy={isLoading}
          markAction={markAction}
          deleteAction={deleteAction}
          toEdit={(edit) => to({ edit })}
        />
        <EmptyTable shown={stored}>
          <form action={addAction} onSubmit={add}>
            <SubmitButton pending={isAdding}>Add sample todos</SubmitButton>
          </form>
        </EmptyTable>
        <TablePager shown={stored} wanted={params.page} toPage={(page) => to({ page })} />
      </TableCard>
    </Page>
  )
}
