import path from 'node:path'
import type { z } from 'zod'
import { errorMessage, UserError } from '../system/errors'
import { ROOT } from '../system/paths'
import { readTextFile } from '../system/text-file'
import { isFirstFormat, withImpliedTraits, withoutOwnKeys } from './first-format'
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

function parse(file: string, json: unknown): LessonFile {
  const { data, error } = lessonSchema.safeParse(json)
  if (error) throw lessonFileError(file, ...error.issues.map(describe))
  return data
}

/** Reads one file by itself. `listLessons` checks the lessons that it names. */
export function readLessonFile(file: string): LessonFile {
  const json = readJson(file)
  return isFirstFormat(json)
    ? withImpliedTraits(parse(file, withoutOwnKeys(json)))
    : parse(file, json)
}
