import { expect } from 'storybook/test'
import lesson from '../../lessons/14-live-updates/lesson.json'
import { writeAndNotify } from '../../lessons/14-live-updates/server/notify'
import { playSignUp } from '../plays/account'
import { fill, press, settled } from '../plays/common'
import { expectTitles } from '../plays/todos'
import { GUEST } from '../stand-ins/server/owner'
import { addTodo } from '../stand-ins/server/todos'
import { lessonMeta } from './lesson-meta'
import * as stories from './lesson-stories'

// Without the stream's route, which needs PostgreSQL.
const files = import.meta.glob('../../lessons/14-live-updates/app/**/*.tsx', { eager: true })

const meta = { ...lessonMeta(lesson, files), title: 'Lessons/14 Live updates' }
export default meta

export const Counter = { ...stories.counter }
export const Cart = { ...stories.cart }
export const Todos = { ...stories.todos }
export const TodoDetails = { ...stories.todoDetails }
export const FailedSave = { ...stories.failedSave }

export const SignUp: stories.Story = {
  parameters: stories.at(
    '/counter',
    'Count as a guest, then sign up. The count joins the account.',
  ),
  play: playSignUp,
}

function addElsewhere() {
  const todo = { id: crypto.randomUUID(), title: 'From the phone', done: false, dueDate: null }
  // With `failure` set, the write is refused and the page hears nothing.
  writeAndNotify([GUEST], () => addTodo(GUEST, todo)).catch(() => {})
}

export const AnotherDevice: stories.Story = {
  parameters: stories.at(
    '/todos',
    'Start typing a todo, then add one on another device. It arrives, and your text stays.',
  ),
  decorators: (Story) => (
    <>
      <div className="address-bar">
        <button onClick={addElsewhere}>Add a todo on another device</button>
      </div>
      <Story />
    </>
  ),
  async play(page) {
    await settled(page)
    await fill(page, 'New todo', 'Half a tho')
    await press(page, 'Add a todo on another device')
    await expectTitles(page, ['From the phone'])
    await expect(page.canvas.getByLabelText('New todo')).toHaveValue('Half a tho')
  },
}
