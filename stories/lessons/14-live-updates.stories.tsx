import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { getRouter } from '@storybook/nextjs-vite/navigation.mock'
import { expect, mocked } from 'storybook/test'
import type { TodosChange } from '@shared/domain/changes'
import { countOpen, type Todo } from '@shared/domain/todos'
import { Header } from '../../lessons/14-live-updates/features/header/header'
import { PreviewProvider } from '../../lessons/14-live-updates/features/header/preview-provider'
import type { Summary } from '../../lessons/14-live-updates/features/header/read-summary'
import { LiveUpdates } from '../../lessons/14-live-updates/features/live/live-updates'
import type { News } from '../../lessons/14-live-updates/features/live/news'
import { openStream } from '../../lessons/14-live-updates/features/live/open-stream'
import { Todos } from '../../lessons/14-live-updates/features/todos/todos'
import { changeTodos } from '../../lessons/14-live-updates/features/todos/todos-actions'
import { todosReducer } from '../../lessons/14-live-updates/features/todos/todos-reducer'
import { renderOnRefresh } from '../mocks/server-actions'
import { expectMessage, fill, press, settled } from '../plays/common'
import { expectTitles } from '../plays/todos'

/** What the page would read from the database. */
let stored = { todos: [] as Todo[], version: 'first' }

const person = { owner: 'reader' as Summary['owner'], viewer: 'reader' }
const summary = () => ({
  ...person,
  version: stored.version,
  count: 0,
  cartUnits: 0,
  openTodos: countOpen(stored.todos),
})

let onNews: (news: News) => void

function sendEvent(news?: Partial<News>) {
  onNews({ ...person, version: stored.version, ...news })
}

function save(change: TodosChange) {
  stored = { todos: todosReducer(stored.todos, change), version: crypto.randomUUID() }
}

function addOnAnotherDevice() {
  const todo = { id: crypto.randomUUID(), title: 'From the phone', done: false, dueDate: null }
  save({ type: 'todoAdded', todo })
  sendEvent()
}

/** What the stream adds to lesson 09. `openStream` is a mock, so a story sends the events itself. */
const meta: Meta = {
  title: 'Lessons/14 Live updates',
  render: () => <Todos stored={stored.todos} />,
  beforeEach() {
    mocked(openStream).mockImplementation((listener) => {
      onNews = listener
      sendEvent()
    })
    mocked(changeTodos).mockImplementation(async (_viewer, change) => {
      save(change as TodosChange)
      getRouter().refresh()
      return null
    })
    return () => void (stored = { todos: [], version: 'first' })
  },
  decorators: [
    (Story) => (
      <PreviewProvider>
        <LiveUpdates shown={summary()} />
        <div className="address-bar">
          <button onClick={addOnAnotherDevice}>Add a todo on another device</button>
        </div>
        <Header stored={summary()} />
        <Story />
      </PreviewProvider>
    ),
    renderOnRefresh,
  ],
}
export default meta

/** An event with a new version refreshes the page. The todo arrives, and your text stays. */
export const AnotherDevice: StoryObj = {
  async play(page) {
    await settled(page)
    await fill(page, 'New todo', 'Half a tho')
    await press(page, 'Add a todo on another device')
    await expectTitles(page, ['From the phone'])
    await expect(page.canvas.getByLabelText('New todo')).toHaveValue('Half a tho')
  },
}

/** A refresh would now replace what was typed, so the page offers a reload instead. */
export const SessionEnded: StoryObj = {
  async play(page) {
    await settled(page)
    sendEvent({ viewer: '', version: null })
    await expectMessage(page, 'Live updates have stopped')
    await expect(getRouter().refresh).not.toHaveBeenCalled()
  },
}
