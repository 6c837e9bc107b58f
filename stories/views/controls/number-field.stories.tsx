import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect, fn } from 'storybook/test'
import { modifierProblem } from '@shared/domain/counter'
import { NumberField } from '@shared/ui/controls/number-field'
import { expectMessage, fill } from '../../plays/common'
import { inPage } from '../../support/decorators'

/** Reports only valid numbers, while letting a person type through others. */
const meta = {
  title: 'Views/Controls/NumberField',
  component: NumberField,
  decorators: [inPage],
  args: { 'aria-label': 'Modifier', value: 3, problemWith: modifierProblem, onChange: fn() },
} satisfies Meta<typeof NumberField>
export default meta

type Story = StoryObj<typeof meta>

export const Filled: Story = {}

export const Editing: Story = {
  async play(page) {
    await fill(page, 'Modifier', '12')
    await expect(page.args.onChange).toHaveBeenCalledWith(12)
  },
}

export const Refused: Story = {
  async play(page) {
    await fill(page, 'Modifier', '25')
    await expectMessage(page, 'from 0 to 20')
    await expect(page.args.onChange).not.toHaveBeenCalled()
  },
}

export const RefusedByTheServer: Story = { args: { refusedText: '99' } }
