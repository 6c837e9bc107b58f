import { dueDateProblem } from './due-date'
import { titleProblem } from './todo-title'

export type FieldProblems = Record<string, string>

/** The refused fields of a todo, each with its cause. */
export function fieldProblems({
  title,
  dueDate,
}: {
  title: string
  dueDate: string | null
}): FieldProblems {
  const problems = { title: titleProblem(title), dueDate: dueDateProblem(dueDate) }
  return Object.fromEntries(
    Object.entries(problems).flatMap(([field, problem]) => (problem ? [[field, problem]] : [])),
  )
}
