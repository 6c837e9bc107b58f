import { baseOf } from '../catalogue/graph'
import { lessonsNamed } from '../catalogue/lesson-names'
import { findLesson, isLessonBranch, type Lesson } from '../catalogue/lessons'
import { UserError } from '../system/errors'

export type DiffRequest = { before: Lesson; after: Lesson; path: string }

/** Tells a lesson from a path. `features/auth` is a path, though `auth` names a lesson. */
function meansLesson(typed: string, lessons: Lesson[]): boolean {
  const [name = '', parent] = typed.trim().split(/[\\/]/).filter(Boolean).reverse()
  if (parent?.toLowerCase() === 'lessons') return true
  if (parent && !/^\.+$/.test(parent)) return false
  return /^\d+(-|$)/.test(name) || lessonsNamed(name, lessons).length > 0
}

function requireBase(lesson: Lesson, lessons: Lesson[]): Lesson {
  const base = baseOf(lesson, lessons)
  if (base) return base
  throw new UserError(
    isLessonBranch(lessons)
      ? `This git branch holds only lesson ${lesson.id}. Compare two branches with git diff.`
      : `Lesson ${lesson.id} is not based on another. Name two lessons, as in: npm run diff -- 01 02`,
  )
}

/** Reads `[from] <to> [path]`. Undefined if there are too few or too many arguments. */
export function readDiffRequest(args: string[], lessons: Lesson[]): DiffRequest | undefined {
  const [first, second, third, ...extra] = args
  if (first === undefined || extra.length > 0) return undefined

  const lesson = findLesson(first, lessons)
  if (second !== undefined && (third !== undefined || meansLesson(second, lessons))) {
    return { before: lesson, after: findLesson(second, lessons), path: third ?? '' }
  }
  return { before: requireBase(lesson, lessons), after: lesson, path: second ?? '' }
}
