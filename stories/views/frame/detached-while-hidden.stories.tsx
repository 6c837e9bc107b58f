import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { Activity, useState, type ReactNode } from 'react'
import { expect, waitFor } from 'storybook/test'
import { Field } from '@shared/ui/controls/field'
import { DetachedWhileHidden } from '@shared/ui/frame/detached-while-hidden'
import { fill, press } from '../../plays/common'
import { inPage } from '../../support/decorators'

function Hideable({ children }: { children: ReactNode }) {
  const [shown, setShown] = useState(true)

  return (
    <div className="stack">
      <button onClick={() => setShown(!shown)}>{shown ? 'Hide' : 'Show'}</button>
      <Activity mode={shown ? 'visible' : 'hidden'}>
        <DetachedWhileHidden>{children}</DetachedWhileHidden>
      </Activity>
    </div>
  )
}

/** Takes what React’s Activity has hidden out of the document, and keeps its state. */
const meta = {
  title: 'Views/Frame/DetachedWhileHidden',
  component: DetachedWhileHidden,
  decorators: [inPage],
  args: { children: <Field label="Draft" /> },
  argTypes: { children: { control: false } },
  render: ({ children }) => <Hideable>{children}</Hideable>,
} satisfies Meta<typeof DetachedWhileHidden>
export default meta

export const HiddenAndShown: StoryObj<typeof meta> = {
  async play(page) {
    await fill(page, 'Draft', 'Half a thought')
    await press(page, 'Hide')
    await waitFor(() => expect(page.canvas.queryByLabelText('Draft')).toBeNull())
    await press(page, 'Show')
    await expect(await page.canvas.findByLabelText('Draft')).toHaveValue('Half a thought')
  },
}
