import { existsSync, readdirSync } from 'node:fs'
import path from 'node:path'
import { UserError } from '../system/errors'
import { pathThrough } from '../catalogue/graph'
import { type Lesson, listLessons } from '../catalogue/lessons'
import { readTextFile } from '../system/text-file'
import { type ExerciseFile, readExerciseFile } from './exercise-file'

export type Exercise = ExerciseFile & {
  /** Such as `03-1`. */
  id: string
  number: number
  title: string
  dir: string
  lesson: Lesson
}

/** Every folder `exercises/<n>-<name>` with an exercise.json, in order. */
export function exercisesOf(lesson: Lesson): Exercise[] {
  const parent = path.join(lesson.dir, 'exercises')
  if (!existsSync(parent)) return []

  return readdirSync(parent)
    .filter((name) => /^\d+-/.test(name) && existsSync(path.join(parent, name, 'exercise.json')))
    .map((name) => {
      const dir = path.join(parent, name)
      const number = parseInt(name, 10)
      const title = /^# (.+)/.exec(readTextFile(path.join(dir, 'README.md')))?.[1] ?? name
      const fields = readExerciseFile(path.join(dir, 'exercise.json'))
      return { ...fields, id: `${lesson.id}-${number}`, number, title, dir, lesson }
    })
    .sort((a, b) => a.number - b.number)
}

export function listExercises(lessons = listLessons()): Exercise[] {
  return lessons.flatMap(exercisesOf)
}

/** The exercise after this one, on the path that leads through its lesson. */
export function exerciseAfter({ id, lesson }: Exercise): Exercise | undefined {
  const exercises = listExercises(pathThrough(lesson, listLessons()))
  return exercises[exercises.findIndex((other) => other.id === id) + 1]
}

/** Takes `03-1`, `3-1`, `3.1`, `playground/03-1/` or the exercise's own folder. */
export function findExercise(typed: string, exercises = listExercises()): Exercise {
  const name = typed.normalize('NFKC').trim().toLowerCase().split(/[\\/]/).findLast(Boolean) ?? ''
  const [, lesson, number] = /^(\d+)[\p{Dash}._](\d+)$/u.exec(name) ?? []
  const match = exercises.find(
    (exercise) =>
      (exercise.lesson.number === Number(lesson) && exercise.number === Number(number)) ||
      path.basename(exercise.dir).toLowerCase() === name,
  )
  if (match) return match

  const ofLesson = exercises.filter(({ lesson }) => lesson.number === parseInt(name, 10))
  const offered = (ofLesson.length > 0 ? ofLesson : exercises).map(
    ({ id, title }) => `  ${id}  ${title}`,
  )
  throw new UserError(
    `There is no exercise "${typed}". Choose one of these:\n${offered.join('\n')}`,
  )
}
