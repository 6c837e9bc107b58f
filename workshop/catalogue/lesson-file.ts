import path from 'node:path'
import type { z } from 'zod'
import { errorMessage, UserError } from '../system/errors'
import { ROOT } from '../system/paths'
import { readTextFile } from '../system/text-file'
import { type LessonFile, lessonSchema } from './lesson-schema'

export function lessonFileError(file: string, ...causes: string[]): UserError {
  return new UserError(causes.map((cause) => `${path.relative(ROOT, file)}: ${cause}`).join('\n'))
}

export function readJson(file: string): unknown {
  try {
    return JSON.parse(readTextFile(file))
  } catch (error) {
    throw lessonFileError(file, `this is not JSON (${errorMessage(error)}).`)
  }
}

function describe({ path: keys, code, message }: z.core.$ZodIssue): string {
  const name = keys.filter((key) => typeof key === 'string').join('.')
  if (!name) return `this file ${message}`
  const isWrongItem = code === 'invalid_type' && typeof keys.at(-1) === 'number'
  return `${isWrongItem ? 'each item of ' : ''}"${name}" ${message}`
}

/** Reads one file by itself. `listLessons` checks the lessons that it names. */
export function readLessonFile(file: string): LessonFile {
  const { data, error } = lessonSchema.safeParse(readJson(file))
  if (error) throw lessonFileError(file, ...error.issues.map(describe))
  return data
}
