import lesson from '../../lessons/10-zustand/lesson.json'
import { lessonMeta } from './lesson-meta'
import * as stories from './lesson-stories'

const files = import.meta.glob('../../lessons/10-zustand/app/**/*.{ts,tsx}', { eager: true })

const meta = { ...lessonMeta(lesson, files), title: 'Lessons/10 Zustand' }
export default meta

export const Counter = { ...stories.counter }
export const Cart = { ...stories.cart }
export const Todos = { ...stories.todos }
export const TodoDetails = { ...stories.todoDetails }
export const AfterAReload = { ...stories.afterAReload, name: 'After a Reload' }
export const ServerDown = { ...stories.serverDown }
