import type { Lesson } from '../../catalogue/lessons'
import type { Trait } from '../../catalogue/traits'
import { subjectOf } from '../results'

export type Subject = { name: string; dir: string; lesson?: Lesson }
export type LessonSubject = Required<Subject>

export const floor = (name: 'empty' | 'list' | 'plain-pg'): Subject => ({
  name,
  dir: `bench/${name}`,
})

export const asSubject = (lesson: Lesson) => ({ name: subjectOf(lesson), dir: lesson.dir, lesson })

export const withTrait = (lessons: Lesson[], trait: Trait) =>
  lessons.filter(({ traits }) => traits.includes(trait))

export const dirsOf = (subjects: { dir: string }[]) => subjects.map(({ dir }) => dir)
