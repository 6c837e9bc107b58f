import lesson from '../../lessons/12-tanstack-query/lesson.json'
import { lessonMeta } from './lesson-meta'
import * as stories from './lesson-stories'

const files = import.meta.glob('../../lessons/12-tanstack-query/app/**/*.{ts,tsx}', { eager: true })

const meta = { ...lessonMeta(lesson, files), title: 'Lessons/12 TanStack Query' }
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
