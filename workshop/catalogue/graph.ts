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
