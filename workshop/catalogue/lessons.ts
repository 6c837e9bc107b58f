import { existsSync, readdirSync } from 'node:fs'
import path from 'node:path'
import { UserError } from '../system/errors'
import { ROOT } from '../system/paths'
import { readLessonFile } from './lesson-file'
import { explainName, lessonsNamed } from './lesson-names'
import { type Lesson, linkLessons } from './link-lessons'

export { CAPABILITIES, type Capability } from './capabilities'
export { lessonList } from './lesson-names'
export type { Lesson } from './link-lessons'
export { type Trait, TRAITS } from './traits'

/** Where a `lesson/…` git branch keeps its one lesson. */
export const BRANCH_FOLDER = 'current'

export function isLessonBranch(lessons = listLessons()): boolean {
  return lessons.length === 1 && lessons[0]?.folder === BRANCH_FOLDER
}

/** Every folder of `lessons/` with a lesson.json, in order of number. */
export function listLessons(root = ROOT): Lesson[] {
  const parent = path.join(root, 'lessons')
  if (!existsSync(parent)) return []

  const lessons = readdirSync(parent)
    .filter((folder) => existsSync(path.join(parent, folder, 'lesson.json')))
    .map((folder) => {
      const dir = path.join(parent, folder)
      const fields = readLessonFile(path.join(dir, 'lesson.json'))
      const number = Number(
        /^\d+(?=-)/.exec((folder === BRANCH_FOLDER && fields.name) || folder)?.[0],
      )
      if (Number.isNaN(number)) {
        throw new UserError(`lessons/${folder} needs a number, as in lessons/20-${folder}.`)
      }
      return { ...fields, folder, dir, number, id: String(number).padStart(2, '0') }
    })
    .sort((a, b) => a.number - b.number || a.folder.localeCompare(b.folder))

  return linkLessons(lessons, { partial: lessons.some(({ folder }) => folder === BRANCH_FOLDER) })
}

/** The one lesson that `typed` names, by its number, its folder or its path. */
export function findLesson(typed: string, lessons = listLessons()): Lesson {
  const [match, other] = lessonsNamed(typed, lessons)
  if (match && !other) return match
  throw new UserError(explainName(typed, lessons))
}
