import { existsSync, mkdtempSync } from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { SOURCE_FOLDERS } from '../catalogue/app-files'
import { BRANCH_FOLDER, type Lesson } from '../catalogue/lessons'
import { removeWithRetry } from '../system/file-retry'
import { ROOT } from '../system/paths'
import { readTextFile } from '../system/text-file'
import { git } from './git'
import { dropLessonStories } from './stories'

/** Adds `name` to lesson.json, so that the lesson keeps its number in lessons/current. */
function namedLessonFile({ dir, folder }: Lesson): string {
  const text = readTextFile(path.join(dir, 'lesson.json'))
  return text.replace('{', () => `{\n  "name": ${JSON.stringify(folder)},`)
}

/** For each lesson, a git tree of the workbook as it is on disk, with only that lesson in it. */
export async function writeLessonTrees(lessons: Lesson[], head: string) {
  // A temporary index leaves the user's own index untouched.
  const scratch = mkdtempSync(path.join(os.tmpdir(), 'state-workbook-index-'))
  const env = { GIT_INDEX_FILE: path.join(scratch, 'index') }
  const inIndex = (...args: string[]) => git(args, { env })

  try {
    inIndex('read-tree', head)
    inIndex('add', '--update')
    // Only these get their untracked files added, so that private notes stay out of the commits.
    const folders = SOURCE_FOLDERS.filter((folder) => existsSync(path.join(ROOT, folder)))
    inIndex('add', '--', ...folders)
    dropLessonStories(env)
    const whole = inIndex('write-tree')

    return lessons.map((lesson) => {
      const target = `lessons/${BRANCH_FOLDER}`
      const blob = git(['hash-object', '-w', '--stdin'], { input: namedLessonFile(lesson) })
      inIndex('rm', '-r', '--cached', '--force', '--quiet', 'lessons')
      inIndex('read-tree', `--prefix=${target}/`, `${whole}:lessons/${lesson.folder}`)
      inIndex('update-index', '--cacheinfo', `100644,${blob},${target}/lesson.json`)
      return { lesson, tree: inIndex('write-tree') }
    })
  } finally {
    await removeWithRetry(scratch)
  }
}
