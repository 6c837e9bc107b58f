import type { Lesson } from './link-lessons'

const inFolder = (folder: string | undefined, lessons: Lesson[]) =>
  lessons.find((lesson) => lesson.folder === folder)

/** The lesson that this one follows. */
export const previousOf = (lesson: Lesson, lessons: Lesson[]) => inFolder(lesson.follows, lessons)

/** The lesson whose code this one starts from. */
export const baseOf = (lesson: Lesson, lessons: Lesson[]) => inFolder(lesson.basedOn, lessons)

/** The lessons that follow this one. The lowest number continues its path, and the rest branch off. */
export const followersOf = (lesson: Lesson, lessons: Lesson[]) =>
  lessons.filter(({ follows }) => follows === lesson.folder)

/** The lessons that lead to this one, nearest first. */
export function ancestorsOf(lesson: Lesson, lessons: Lesson[]): Lesson[] {
  const previous = previousOf(lesson, lessons)
  return previous ? [previous, ...ancestorsOf(previous, lessons)] : []
}

/** The lessons that this one leads to, on its path or a branch, nearest first. */
export function descendantsOf(lesson: Lesson, lessons: Lesson[]): Lesson[] {
  const found = followersOf(lesson, lessons)
  // The loop also visits the lessons that it appends.
  for (const follower of found) found.push(...followersOf(follower, lessons))
  return found
}

/** The lessons that a reader passes from the first one, through this one, to the end of its path. */
export function pathThrough(lesson: Lesson, lessons: Lesson[]): Lesson[] {
  const [next] = followersOf(lesson, lessons)
  return next ? pathThrough(next, lessons) : [...ancestorsOf(lesson, lessons).reverse(), lesson]
}

/**
 * The main path: from the first lesson, for as long as each follows the one listed before it.
 * The other lessons are its branches.
 */
export function splitPath(lessons: Lesson[]): { path: Lesson[]; branches: Lesson[] } {
  const end = lessons.findIndex(
    ({ follows }, index) => index > 0 && follows !== lessons[index - 1]?.folder,
  )
  return end === -1
    ? { path: lessons, branches: [] }
    : { path: lessons.slice(0, end), branches: lessons.slice(end) }
}
