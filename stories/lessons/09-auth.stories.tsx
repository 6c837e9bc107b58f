import lesson from '../../lessons/09-auth/lesson.json'
import { playSignUp } from '../plays/account'
import { lessonMeta } from './lesson-meta'
import * as stories from './lesson-stories'

const files = import.meta.glob('../../lessons/09-auth/app/**/*.{ts,tsx}', { eager: true })

const meta = { ...lessonMeta(lesson, files), title: 'Lessons/09 Accounts' }
export default meta

export const Counter = { ...stories.counter }
export const Cart = { ...stories.cart }
export const Todos = { ...stories.todos }
export const TodoDetails = { ...stories.todoDetails }
export const AfterAReload = { ...stories.afterAReload, name: 'After a Reload' }
export const ServerDown = { ...stories.serverDown }
export const SlowSave = { ...stories.slowSave }
export const FailedSave = { ...stories.failedSave }
export const LostConnection = { ...stories.lostConnection }

export const SignUp: stories.Story = {
  parameters: stories.at(
    '/counter',
    'Count as a guest, then sign up. The count joins the account.',
  ),
  play: playSignUp,
}
