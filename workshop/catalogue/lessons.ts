import { existsSync, readdirSync } from 'node:fs'
import path from 'node:path'
import { UserError } from '../system/errors'
import { type LessonFile, readLessonFile } from './lesson-file'
import { ROOT } from '../system/paths'

export { CAPABILITIES, type Capability } from './lesson-file'

export type Lesson = LessonFile & { folder: string; number: number; id: string; dir: string }

/** Where a `lesson/…` git branch keeps its one lesson. */
export const BRANCH_FOLDER = 'current'

export function isLessonBranch(lessons = listLessons()): boolean {
  return lessons.length === 1 && lessons[0]?.folder === BRANCH_FOLDER
}

/** Every folder of `lessons/` with a lesson.json, in order. */
export function listLessons(root = ROOT): Lesson[] {
  const parent = path.join(root, 'lessons')
  if (!existsSync(parent)) return []

  return readdirSync(parent)
    .filter((folder) => existsSync(path.join(parent, folder, 'lesson.json')))
    .map((folder) => {
      const dir = path.join(parent, folder)
      const fields = readLessonFile(path.join(dir, 'lesson.json'))
      const number = Number(
        /^\d+(?=-)/.exec((folder === BRANCH_FOLDER && fields.name) || folder)?.[0],
      )
      if (Number.isNaN(number)) {
        throw new UserError(`lessons/${folder} needs a number, as in lessons/10-${folder}.`)
      }
      return { ...fields, folder, dir, number, id: String(number).padStart(2, '0') }
    })
    .sort((a, b) => a.number - b.number || a.folder.localeCompare(b.folder))
}

/** Takes `3`, `03`, `03-redux-toolkit`, `redux-toolkit` or `lessons/03-redux-toolkit/`. */
export function findLesson(typed: string, lessons = listLessons()): Lesson {
  const name = typed.trim().toLowerCase().split(/[\\/]/).findLast(Boolean) ?? ''
  const matches = lessons.filter((lesson) => {
    if (/^\d+$/.test(name)) return lesson.number === Number(name)
    return [lesson.folder, lesson.name ?? lesson.folder]
      .flatMap((folder) => [folder, folder.replace(/^\d+-/, '')])
      .some((spelling) => spelling.toLowerCase() === name)
  })

  const [match, other] = matches
  if (match && !other) return match
  throw new UserError(
    match
      ? `"${typed}" fits more than one lesson. Name its folder:\n${lessonList(matches)}`
      : `There is no lesson "${typed}". The lessons are:\n${lessonList(lessons)}`,
  )
}

export function lessonList(lessons: Lesson[]): string {
  const name = (lesson: Lesson) => lesson.name ?? lesson.folder
  const width = Math.max(...lessons.map((lesson) => name(lesson).length))
  return lessons.map((lesson) => `  ${name(lesson).padEnd(width)}  ${lesson.title}`).join('\n')
}
