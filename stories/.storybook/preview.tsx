import type { Preview } from '@storybook/nextjs-vite'
import { sb } from 'storybook/test'
import '@shared/ui/styles/index.css'
import { cleanPage } from '../support/clean-page'
import { DocsPage, ThemedDocs } from '../support/docs-page'
import '../support/stories.css'
import { followThemeSwitch } from '../support/theme'

// A service worker would outlive its story, and respond for all of Storybook.
sb.mock('../../lessons/15-offline/worker/register.ts')

// Lesson 14's stories send the stream's events themselves.
sb.mock('../../lessons/14-live-updates/features/live/open-stream.ts')

// `useReducer` has no middleware. Watching its reducers is how "Side by side" lists the actions.
sb.mock('../../lessons/02-use-reducer/features/cart/cart-reducer.ts', { spy: true })
sb.mock('../../lessons/02-use-reducer/features/counter/counter-reducer.ts', { spy: true })
sb.mock('../../lessons/02-use-reducer/features/todos/todos-reducer.ts', { spy: true })

followThemeSwitch()

const preview: Preview = {
  tags: ['autodocs'],
  beforeEach: cleanPage,
  decorators: (Story) => (
    <div className="story sb-unstyled">
      <Story />
    </div>
  ),
  globalTypes: {
    theme: {
      description: 'Light or dark',
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: 'light', title: 'Light', icon: 'sun' },
          { value: 'dark', title: 'Dark', icon: 'moon' },
        ],
      },
    },
  },
  initialGlobals: { theme: matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light' },
  parameters: {
    layout: 'fullscreen',
    nextjs: { appDirectory: true },
    a11y: { test: 'error', config: { rules: [{ id: 'target-size', enabled: true }] } },
    controls: { expanded: true, disableSaveFromUI: true },
    docs: { container: ThemedDocs, page: DocsPage },
    options: {
      storySort: {
        order: [
          'Introduction',
          'Lessons',
          'Side by side',
          'Ideas',
          'Views',
          ['Counter', 'Cart', 'Todos', 'Table', 'Account', 'Pages', 'Frame'],
        ],
      },
    },
  },
}

export default preview
