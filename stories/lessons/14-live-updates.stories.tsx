import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { getRouter } from '@storybook/nextjs-vite/navigation.mock'
import { expect, mocked } from 'storybook/test'
import { countOpen } from '@shared/domain/todos'
import { Header } from '../../lessons/14-live-updates/features/header/header'
import { LiveUpdates } from '../../lessons/14-live-updates/features/live/live-updates'
import { openStream } from '../../lessons/14-live-updates/features/live/open-stream'
import type { StreamEvent } from '../../lessons/14-live-updates/features/live/stream-event'
import { Todos } from '../../lessons/14-live-updates/features/todos/todos'
import * as actions from '../../lessons/14-live-updates/features/todos/todos-actions'
import { SavingProvider } from '../../lessons/14-live-updates/hooks/saving'
import { renderOnRefresh } from '../mocks/server-actions'
import { changeStoredTodos, mockTodoActions, storedTodos } from './mocks/todo-actions'
import { expectMessage, fill, press, settled } from '../plays/common'
import { expectTitles } from '../plays/todos'

const viewer = 'reader'
const snapshot = () => ({ owner: viewer, viewer, version: JSON.stringify(storedTodos()) })

let onEvent: (event: StreamEvent) => void

function sendEvent(event?: Partial<StreamEvent>) {
  onEvent({ ...snapshot(), ...event })
}

function addOnAnotherDevice() {
  const todo = { id: crypto.randomUUID(), title: 'From the phone', done: false, dueDate: null }
  changeStoredTodos({ type: 'todoAdded', todo })
  sendEvent()
}

/** What the stream adds to lesson 09. `openStream` is a mock, so a story sends the events itself. */
const meta: Meta = {
  title: 'Lessons/14 Live updates',
  render: () => <Todos stored={storedTodos()} />,
  beforeEach() {
    mocked(openStream).mockImplementation((listener) => {
      onEvent = listener
      sendEvent()
    })
    return mockTodoActions(actions)
  },
  decorators: [
    (Story) => (
      <SavingProvider>
        <LiveUpdates shown={snapshot()} />
        <div className="address-bar">
          <button onClick={addOnAnotherDevice}>Add a todo on another device</button>
        </div>
        <Header summary={{ viewer, count: 0, cartUnits: 0, openTodos: countOpen(storedTodos()) }} />
        <Story />
      </SavingProvider>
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
