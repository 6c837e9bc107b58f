import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { AccountLink } from '@shared/ui/account/account-link'
import { HeaderView } from '@shared/ui/frame/header-view'

/** The links to the three features, each with its live number. */
const meta = {
  title: 'Views/Frame/HeaderView',
  component: HeaderView,
  args: { count: 42, cartUnits: 6, openTodos: 2, loading: false, saving: false },
  parameters: { nextjs: { navigation: { pathname: '/cart' } } },
  decorators: [
    (Story) => (
      <>
        <Story />
        <main id="content" className="page" />
      </>
    ),
  ],
} satisfies Meta<typeof HeaderView>
export default meta

type Story = StoryObj<typeof meta>

export const Filled: Story = {}

export const Empty: Story = { args: { count: 0, cartUnits: 0, openTodos: 0 } }

export const Loading: Story = {
  args: { count: undefined, cartUnits: undefined, openTodos: undefined, loading: true },
}

export const Saving: Story = { args: { saving: true } }

export const LongestNumbers: Story = {
  args: { count: -999999999.999999, cartUnits: 1188, openTodos: 1000 },
}

export const WithAccount: Story = {
  args: { children: <AccountLink signedIn /> },
  argTypes: { children: { control: false } },
}
