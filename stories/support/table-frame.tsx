import type { Decorator } from '@storybook/nextjs-vite'
import { Page } from '@shared/ui/frame/page'
import { TableCard } from '@shared/ui/table/table-card'

/** Puts a part of the table where a lesson does. */
export const inTableCard: Decorator = (Story) => (
  <Page title="Table" wide>
    <TableCard>
      <Story />
    </TableCard>
  </Page>
)

/** A link's target, which reports its value when it is followed. */
export function targetFor<Value>(onFollow: (value: Value) => void) {
  return (value: Value) => ({ href: '/table', onFollow: () => onFollow(value) })
}
