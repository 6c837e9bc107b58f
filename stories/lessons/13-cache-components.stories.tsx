import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { Suspense } from 'react'
import { expect } from 'storybook/test'
import { HeaderView } from '@shared/ui/frame/header-view'
import { LoadingView } from '@shared/ui/pages/loading-view'
import { UnavailableView } from '@shared/ui/pages/unavailable-view'
import { Counter } from '../../lessons/13-cache-components/features/counter/counter'
import { applyOperation } from '../../lessons/13-cache-components/features/counter/counter-actions'
import { Header } from '../../lessons/13-cache-components/features/header/header'
import { SavingProvider } from '../../lessons/13-cache-components/hooks/saving'
import { keepPending } from '../mocks/server-actions'
import { expectText, press } from '../plays/common'

/**
 * The layout does not wait for the header’s numbers. It passes a promise, which the header reads
 * with `use` under Suspense. Each story makes that promise, and its Server Action stays pending.
 */
const meta: Meta = {
  title: 'Lessons/13 Cache Components',
  beforeEach: () => keepPending(applyOperation),
  decorators: (Story, { loaded }) => (
    <SavingProvider>
      <Suspense fallback={<HeaderView loading />}>
        <Header summary={loaded.summary} />
      </Suspense>
      <Story />
    </SavingProvider>
  ),
}
export default meta

/** What a visitor sees while the database is slow. */
export const StaticShell: StoryObj = {
  loaders: () => ({ summary: new Promise(() => {}) }),
  render: () => <LoadingView title="Counter" subject="the counter" />,
  play: ({ canvas }) => expect(canvas.getByRole('banner')).toHaveAttribute('aria-busy'),
}

export const Streamed: StoryObj = {
  loaders: () => ({ summary: Promise.resolve({ count: 42, cartUnits: 6, openTodos: 2 }) }),
  render: () => <Counter stored={{ count: 42, modifier: 1 }} />,
  play: (page) => expectText(page, 'header-count', '42'),
}

/** The page shows the optimistic count. The header keeps the streamed one until the response. */
export const Saving: StoryObj = {
  ...Streamed,
  async play(page) {
    await expectText(page, 'header-count', '42')
    await press(page, 'Add')
    await expectText(page, 'count', '43')
    await expectText(page, 'saving', 'Saving…')
    await expectText(page, 'header-count', '42')
  },
}

/** The promise resolves to nothing. The header stops waiting, and its links stay. */
export const DatabaseDown: StoryObj = {
  loaders: () => ({ summary: Promise.resolve(undefined) }),
  render: () => <UnavailableView />,
  async play(page) {
    await page.canvas.findByRole('link', { name: 'Popular' })
    await expectText(page, 'header-count', '–')
  },
}
