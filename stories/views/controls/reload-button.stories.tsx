import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { ReloadButton } from '@shared/ui/controls/reload-button'
import { inPage } from '../../support/decorators'

/** Goes in a message about a page that is out of date. */
const meta = {
  title: 'Views/Controls/ReloadButton',
  component: ReloadButton,
  decorators: [inPage],
} satisfies Meta<typeof ReloadButton>
export default meta

export const Ready: StoryObj<typeof meta> = {}
