import type { Preview } from '@storybook/nextjs-vite'
import { sb } from 'storybook/test'
import '@shared/ui/styles/index.css'
import { DocsPage, ThemedDocs } from '../support/docs-page'
import { isolate } from '../support/isolate'
import '../support/stories.css'
import { followThemeSwitch } from '../support/theme'

// Each Server Action becomes a mock that logs its call and then runs the lesson's code.
sb.mock('../../lessons/08-server-actions/features/cart/cart-actions.ts', { spy: true })
sb.mock('../../lessons/08-server-actions/features/counter/counter-actions.ts', { spy: true })
sb.mock('../../lessons/08-server-actions/features/todos/todos-actions.ts', { spy: true })
sb.mock('../../lessons/09-auth/features/account/account-actions.ts', { spy: true })
sb.mock('../../lessons/09-auth/features/cart/cart-actions.ts', { spy: true })
sb.mock('../../lessons/09-auth/features/counter/counter-actions.ts', { spy: true })
sb.mock('../../lessons/09-auth/features/todos/todos-actions.ts', { spy: true })

// `useReducer` has no middleware. Watching its reducers is how "Side by side" lists the actions.
sb.mock('../../lessons/02-use-reducer/features/cart/cart-reducer.ts', { spy: true })
sb.mock('../../lessons/02-use-reducer/features/counter/counter-reducer.ts', { spy: true })
sb.mock('../../lessons/02-use-reducer/features/todos/todos-reducer.ts', { spy: true })

followThemeSwitch()

const preview: Preview = {
  tags: ['autodocs'],
  beforeEach: isolate,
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
    docs: { container: ThemedDocs, page: DocsPage, story: { autoplay: true } },
    options: {
      storySort: {
        order: [
          'Introduction',
          'Lessons',
          'Side by side',
          'Ideas',
          'Views',
          ['Counter', 'Cart', 'Todos', 'Account', 'Pages', 'Frame', 'Controls'],
        ],
      },
    },
  },
}

export default preview
