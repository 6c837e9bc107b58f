import { baseOf, followersOf } from '../../catalogue/graph'
import type { Lesson } from '../../catalogue/lessons'
import { HttpError } from '../http/reply'
import { requestedLesson } from '../http/requested-lesson'

/** The two lessons to compare. By default `a` is the base of `b`, and `b` is the next after `a`. */
export function choosePair(lessons: Lesson[], typedA?: string, typedB?: string): [Lesson, Lesson] {
  const [first] = lessons
  if (!first) throw new HttpError(404, 'This workbook has no lessons.')

  const [a, b] = [typedA, typedB].map((typed) => (typed ? requestedLesson(typed) : undefined))
  const nextOf = (lesson: Lesson) => followersOf(lesson, lessons)[0]
  if (b) return [a ?? baseOf(b, lessons) ?? nextOf(b) ?? b, b]

  const from = a ?? first
  return [from, nextOf(from) ?? baseOf(from, lessons) ?? from]
}
