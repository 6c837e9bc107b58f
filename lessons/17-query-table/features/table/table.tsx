'use client'

import { useMutation } from '@tanstack/react-query'
import { LoadState } from '@shared/ui/controls/load-state'
import { SubmitButton } from '@shared/ui/controls/submit-button'
import { Page } from '@shared/ui/frame/page'
import { EmptyTable } from '@shared/ui/table/empty-table'
import { TableCard } from '@shared/ui/table/table-card'
import { TablePager } from '@shared/ui/table/table-pager'
import { TableToolbar } from '@shared/ui/table/table-toolbar'
import { Editor } from './editor'
import { SelectableRows } from './selectable-rows'
import { addSamplesMutation } from './table-mutations'
import { useTablePage } from './use-table-page'
import { useTableUrl } from './use-table-url'

export function Table() {
  const { params, search, to } = useTableUrl()
  const { data, isLoading, isError, refetch } = useTablePage(params)
  const addSamples = useMutation(addSamplesMutation)

  return (
    <Page title="Table" wide>
      <TableCard
        editor={
          // The key gives each todo a form of its own.
          params.edit && <Editor key={params.edit} id={params.edit} back={to({ edit: null })} />
        }
      >
        <TableToolbar
          query={params}
          onSearch={search}
          // A page number belongs to one list, so whatever changes the list resets it.
          toFilter={(filter) => to({ filter, page: 1 })}
          toSort={(sort) => to({ sort, page: 1 })}
        />
        {(isError || !data) && (
          <LoadState subject="the rows" status={isError ? 'failed' : 'loading'} onRetry={refetch} />
        )}
        {data && (
          <>
            <SelectableRows stored={data.rows} busy={isLoading} toEdit={(edit) => to({ edit })} />
            <EmptyTable shown={data}>
              <SubmitButton pending={addSamples.isPending} onClick={() => addSamples.mutate()}>
                Add sample todos
              </SubmitButton>
            </EmptyTable>
            <TablePager shown={data} wanted={params.page} toPage={(page) => to({ page })} />
          </>
        )}
      </TableCard>
    </Page>
  )
}
