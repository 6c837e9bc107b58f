import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { fn } from 'storybook/test'
import type { Todo } from '@shared/domain/todos'
import { BulkBar, SelectBox } from '@shared/ui/table/selection-parts'
import { EmptyTable } from '@shared/ui/table/empty-table'
import { TableRows } from '@shared/ui/table/table-rows'
import { dueTodo, longTodos, todos } from '../../support/samples'
import { inTableCard, targetFor } from '../../support/table-frame'

type Args = {
  rows: Todo[]
  selected: string[]
  busy: boolean
  hasTodos: boolean
  onSelect: (subject: string, isSelected: boolean) => void
  onMarkDone: () => void
  onDelete: () => void
  onEdit: (id: string) => void
}

/** The rows, with their checkboxes and the bar that acts on them. The lesson holds the selection. */
const meta: Meta<Args> = {
  title: 'Views/Table/TableRows',
  decorators: inTableCard,
  args: {
    rows: todos,
    selected: [],
    busy: false,
    hasTodos: true,
    onSelect: fn(),
    onMarkDone: fn(),
    onDelete: fn(),
    onEdit: fn(),
  },
  render: ({ rows, selected, busy, hasTodos, onSelect, onMarkDone, onDelete, onEdit }) => (
    <>
      <BulkBar
        count={selected.length}
        buttons={{
          'Mark done': { onClick: () => onMarkDone() },
          'Delete selected': { onClick: () => onDelete() },
        }}
      />
      <TableRows
        rows={rows}
        busy={busy}
        toEdit={targetFor(onEdit)}
        pageCheckbox={
          <SelectBox
            subject="this page"
            checked={selected.length > 0 && selected.length === rows.length}
            mixed={selected.length > 0 && selected.length < rows.length}
            onChange={(isSelected) => onSelect('this page', isSelected)}
          />
        }
        rowCheckbox={({ id, title }) => (
          <SelectBox
            subject={title}
            checked={selected.includes(id)}
            onChange={(isSelected) => onSelect(title, isSelected)}
          />
        )}
      />
      <EmptyTable shown={{ rows, page: 1, pageCount: 1, total: rows.length, hasTodos }}>
        <button className="primary">Add sample todos</button>
      </EmptyTable>
    </>
  ),
}
export default meta

type Story = StoryObj<Args>

export const Filled: Story = {}

export const SomeSelected: Story = { args: { selected: [dueTodo.id] } }

export const Busy: Story = { args: { busy: true } }

export const LongTitles: Story = { args: { rows: longTodos } }

export const NoMatch: Story = { args: { rows: [] } }

export const NoTodos: Story = { args: { rows: [], hasTodos: false } }
