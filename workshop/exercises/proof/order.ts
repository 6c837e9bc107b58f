import type { Exercise } from '../exercises'
import { isSolvedByLesson, type Variant, variantsOf } from '../variants'

export type Attempt = { exercise: Exercise; variant: Variant }

const runsTheLesson = ({ exercise, variant }: Attempt) =>
  variant === 'solution' && isSolvedByLesson(exercise)

/** Every variant of these exercises. Those that are the lesson itself come first, to share a compile. */
export function attemptsOf(exercises: Exercise[]): Attempt[] {
  const attempts = exercises.flatMap((exercise) =>
    variantsOf(exercise).map((variant) => ({ exercise, variant })),
  )
  return [...attempts.filter(runsTheLesson), ...attempts.filter((one) => !runsTheLesson(one))]
}

/**
 * The exercises grouped by lesson, slowest group first, so that no job is left working alone on a
 * long one at the end. A lesson with a database has the most to compile.
 */
export function slowestFirst(exercises: Exercise[]): Exercise[][] {
  const cost = (group: Exercise[]) =>
    attemptsOf(group).length * (group[0]?.lesson.capabilities.storedOnServer ? 2 : 1)

  return [...new Set(exercises.map(({ lesson }) => lesson))]
    .map((lesson) => exercises.filter((exercise) => exercise.lesson === lesson))
    .sort((a, b) => cost(b) - cost(a))
}
