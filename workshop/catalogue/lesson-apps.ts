import { existsSync } from 'node:fs'
import path from 'node:path'
import { UserError } from '../system/errors'
import type { Lesson } from './link-lessons'

/** One of a lesson's two Next.js apps: the whole app, or its smallest version. */
export type LessonApp = {
  lesson: Lesson
  minimal: boolean
  dir: string
  /** Its name in messages, such as `lesson 03`. */
  name: string
  /** Its usual port is PORT plus this. */
  portOffset: number
}

const MINIMAL_PORTS = 50

const minimalDir = (lesson: Lesson) => path.join(lesson.dir, 'minimal')

/** A lesson that a learner adds may have no smallest version. */
export function hasMinimal(lesson: Lesson): boolean {
  return existsSync(path.join(minimalDir(lesson), 'next.config.ts'))
}

export function appOf(lesson: Lesson, { minimal = false } = {}): LessonApp {
  const name = `lesson ${lesson.id}`
  if (!minimal) return { lesson, minimal, dir: lesson.dir, name, portOffset: lesson.number }

  if (!hasMinimal(lesson)) {
    throw new UserError(
      `Lesson ${lesson.id} has no smallest version: lessons/${lesson.folder}/minimal/next.config.ts is missing.`,
    )
  }
  return {
    lesson,
    minimal,
    dir: minimalDir(lesson),
    name: `the smallest version of ${name}`,
    portOffset: MINIMAL_PORTS + lesson.number,
  }
}
