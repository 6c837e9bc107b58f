import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { ReloadButton } from '@shared/ui/controls/reload-button'

const meta = { component: ReloadButton } satisfies Meta<typeof ReloadButton>
export default meta

export const Default: StoryObj<typeof meta> = {}
