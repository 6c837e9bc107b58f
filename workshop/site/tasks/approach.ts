import { readCode, readText, type Files } from '../../catalogue/app-files'
import { lessonFileError } from '../../catalogue/lesson-file'
import type { Lesson } from '../../catalogue/lessons'
import { UserError } from '../../system/errors'
import { findSource } from '../content/source-files'
import type { LineRange } from './find-symbol'
import type { Task } from './tasks'
import { readTasksFile, tasksFileOf } from './tasks-file'

/** Parts of one file. `text` is the whole file, which colouring needs. */
export type Excerpt = { file: string; text: string; ranges: LineRange[] }

/** How one lesson does one task, or why there is no code to show. */
export type Approach =
  | { kind: 'code'; note: string; defines: Excerpt[]; calls: Excerpt[] }
  | { kind: 'cannot' | 'needless' | 'absent' | 'undescribed' | 'broken'; note: string }

/** A symbol that is gone spoils only its own lesson's column, because learners edit the lessons. */
export function approachOf(lesson: Lesson, task: Task): Approach {
  try {
    const entry = readTasksFile(lesson)[task.slug]
    if (!entry) {
      const note = `Add \`${task.slug}\` to \`lessons/${lesson.folder}/tasks.json\` to show its code here.`
      return { kind: 'undescribed', note }
    }
    if ('cannot' in entry) return { kind: 'cannot', note: entry.cannot }
    if ('needless' in entry) return { kind: 'needless', note: entry.needless }
    if ('absent' in entry) return { kind: 'absent', note: entry.absent }

    const code = readCode(lesson.dir)
    const fail = (cause: string) =>
      lessonFileError(tasksFileOf(lesson), `"${task.slug}" is out of date. ${cause}`)
    const [defines, calls] = [cut(code, entry.defines, fail), cut(code, entry.calls, fail)]
    return { kind: 'code', note: entry.note, defines, calls }
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    return { kind: 'broken', note: error.message }
  }
}

/** References to one file that follow each other make one excerpt. */
function cut(code: Files, references: string[], fail: (cause: string) => Error): Excerpt[] {
  // TypeScript takes about a second to load, which the site's start should not wait for.
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- `import()` cannot load a .ts file here
  const { findSymbol } = require('./find-symbol') as typeof import('./find-symbol')
  const excerpts: Excerpt[] = []

  for (const reference of references) {
    const [file = '', symbol = ''] = reference.split('#')
    const text = code.get(file) ?? readShared(file)
    if (text === undefined) throw fail(`The lesson has no ${file}.`)

    const range = findSymbol(file, text, symbol)
    if ('problem' in range) throw fail(range.problem)

    const last = excerpts.at(-1)
    if (last?.file === file) last.ranges.push(range)
    else excerpts.push({ file, text, ranges: [range] })
  }
  return excerpts
}

/** The path from the workbook's root of a file that is named as a lesson imports it, `@shared/…`. */
export function sharedPath(file: string): string | undefined {
  return file.startsWith('@shared/') ? file.slice(1) : undefined
}

function readShared(file: string): string | undefined {
  const name = sharedPath(file)
  const source = name && findSource(name)
  return source && !source.isFolder ? readText(source.file) : undefined
}
