import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { StatusField } from '@shared/ui/table/status-field'

/** The select of the table’s edit form. The lesson writes the form around it. */
const meta = {
  title: 'Views/Table/StatusField',
  component: StatusField,
  render: (args) => (
    <div className="card">
      <StatusField {...args} />
    </div>
  ),
} satisfies Meta<typeof StatusField>
export default meta

type Story = StoryObj<typeof meta>

export const Open: Story = {}

export const FieldError: Story = { args: { problem: 'Choose Open or Done.' } }
