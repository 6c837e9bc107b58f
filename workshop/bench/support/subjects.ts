import type { Lesson } from '../../catalogue/lessons'
import type { Trait } from '../../catalogue/traits'
import { subjectOf } from '../results'

export type LessonSubject = { name: string; dir: string; lesson: Lesson }

/** An App Router page with one heading: the least that a Next.js app can cost. */
export const EMPTY_APP = { name: 'empty', dir: 'bench/empty' }

export const asSubject = (lesson: Lesson) => ({ name: subjectOf(lesson), dir: lesson.dir, lesson })

export const withTrait = (lessons: Lesson[], trait: Trait) =>
  lessons.filter(({ traits }) => traits.includes(trait))

export const dirsOf = (subjects: { dir: string }[]) => subjects.map(({ dir }) => dir)
