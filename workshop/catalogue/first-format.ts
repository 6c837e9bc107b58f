// A lesson.json without `follows` is in the format of version 1.0, which ignored unknown keys and
// had fewer, broader traits.

import { type LessonFile, lessonSchema } from './lesson-schema'
import { nearMatch } from './near-match'
import type { Trait } from './traits'

export function isFirstFormat(json: unknown): json is object {
  return typeof json === 'object' && json !== null && !Array.isArray(json) && !('follows' in json)
}

/** Drops the author's own keys. One that resembles a real key stays, for the schema to refuse. */
export function withoutOwnKeys(json: object): object {
  const known = Object.keys(lessonSchema.shape)
  return Object.fromEntries(Object.entries(json).filter(([key]) => nearMatch(key, known)))
}

/** Adds the traits that the broader ones included, so that the lesson keeps all of its tests. */
export function withImpliedTraits(lesson: LessonFile): LessonFile {
  const traits = new Set<Trait>(lesson.traits)
  if (traits.has('localStorage')) traits.add('reduxPersist')
  if (traits.has('restApi')) traits.add('apiCache')
  if (lesson.capabilities.storedOnServer) traits.add('rollsBack')
  return { ...lesson, traits: [...traits] }
}
