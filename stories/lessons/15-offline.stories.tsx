import { expect, waitFor } from 'storybook/test'
import lesson from '../../lessons/15-offline/lesson.json'
import { settled } from '../plays/common'
import { addTodo, expectTitles } from '../plays/todos'
import { database } from '../stand-ins/server/database'
import { GUEST } from '../stand-ins/server/owner'
import { lessonMeta } from './lesson-meta'
import * as stories from './lesson-stories'

const files = import.meta.glob('../../lessons/15-offline/app/**/*.{ts,tsx}', { eager: true })

const meta = { ...lessonMeta(lesson, files), title: 'Lessons/15 Offline' }
export default meta

export const Counter = { ...stories.counter }
export const Cart = { ...stories.cart }
export const Todos = { ...stories.todos }
export const TodoDetails = { ...stories.todoDetails }
export const AfterAReload = { ...stories.afterAReload, name: 'After a Reload' }
export const ServerDown = { ...stories.serverDown }
export const SlowSave = { ...stories.slowSave }

export const LostConnection: stories.Story = {
  parameters: stories.at(
    '/todos',
    'Set `failure` to `connection` and add a todo. It waits, and is stored once `failure` is `none` again.',
  ),
  async play(page) {
    await settled(page)
    const { conditions } = database
    database.conditions = { ...conditions, failure: 'connection' }
    await addTodo(page, 'Buy ink')
    await expect(await page.canvas.findByTestId('queued')).toHaveTextContent('1 change is waiting')
    await expectTitles(page, ['Buy ink'])

    database.conditions = { ...conditions, failure: 'none' }
    await waitFor(() => expect(page.canvas.queryByTestId('queued')).toBeNull())
    await expect(database.rowsOf(GUEST).todos).toMatchObject([{ title: 'Buy ink' }])
  },
}
