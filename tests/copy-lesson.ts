import { cpSync, rmSync } from 'node:fs'
import path from 'node:path'
import { listFilesToCopy } from '../workshop/catalogue/app-files'
import { ROOT } from '../workshop/system/paths'

export const removeCopy = (dir) => rmSync(dir, { recursive: true, force: true, maxRetries: 3 })

/** A copy of a lesson for a test to edit. It has the lesson's name, and so the same cookies. */
export function copyLesson(lesson) {
  // As deep as lessons/NN, so that the relative paths of its settings still hold.
  const dir = path.join(ROOT, 'test-results', lesson.folder)
  removeCopy(dir)
  for (const file of listFilesToCopy(lesson.dir)) {
    cpSync(path.join(lesson.dir, file), path.join(dir, file))
  }
  return dir
}
