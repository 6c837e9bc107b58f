import lesson from '../../lessons/04-wrapper-hydration/lesson.json'
import { lessonMeta } from './lesson-meta'
import * as stories from './lesson-stories'

const files = import.meta.glob(
  [
    '../../lessons/04-wrapper-hydration/{pages/**/*.tsx,store/root-reducer.ts}',
    '!**/_document.tsx',
  ],
  { eager: true },
)

const meta = { ...lessonMeta(lesson, files), title: 'Lessons/04 next-redux-wrapper' }
export default meta

export const Counter = { ...stories.counter }
export const Cart = { ...stories.cart }
export const Todos = { ...stories.todos }
export const TodoDetails = { ...stories.todoDetails }
export const AfterAReload = { ...stories.afterAReload, name: 'After a Reload' }
export const ServerDown = { ...stories.serverDown }
