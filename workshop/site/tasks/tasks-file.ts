import { existsSync } from 'node:fs'
import path from 'node:path'
import { z } from 'zod'
import { lessonFileError, readJson } from '../../catalogue/lesson-file'
import type { Lesson } from '../../catalogue/lessons'
import { TASKS } from './tasks'

const REFERENCE = 'must be a file and a symbol, such as "features/cart/cart.tsx#Cart".'
const references = z.array(z.string().regex(/^[^#]+#[^#]+$/, REFERENCE)).min(1)

const entry = z.union(
  [
    z.strictObject({ note: z.string(), defines: references, calls: references }),
    z.strictObject({ cannot: z.string() }),
    z.strictObject({ needless: z.string() }),
    z.strictObject({ absent: z.string() }),
  ],
  'must have "note", "defines" and "calls", or only one of "cannot", "needless" and "absent".',
)

const slugs = TASKS.map(({ slug }) => slug)
const schema = z.partialRecord(
  z.enum(slugs),
  entry,
  `must be an object whose keys are tasks: ${slugs.join(', ')}.`,
)

export const tasksFileOf = (lesson: Lesson) => path.join(lesson.dir, 'tasks.json')

/** Where a lesson does each task. A lesson that a learner adds may have no such file. */
export function readTasksFile(lesson: Lesson): z.output<typeof schema> {
  const file = tasksFileOf(lesson)
  if (!existsSync(file)) return {}

  const { data, error } = schema.safeParse(readJson(file))
  if (!error) return data
  const causes = error.issues.map(
    ({ path: keys, message }) =>
      `${keys.length > 0 ? `"${keys.join('.')}"` : 'this file'} ${message}`,
  )
  throw lessonFileError(file, ...causes)
}
