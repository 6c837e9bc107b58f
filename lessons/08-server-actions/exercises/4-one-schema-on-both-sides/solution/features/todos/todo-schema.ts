import { z } from 'zod'
import { dayToDate, dueDateProblem } from '@shared/domain/due-date'
import { titleProblem } from '@shared/domain/todos'

const [SUNDAY, SATURDAY] = [0, 6]

function weekendProblem(day: string | null) {
  // In UTC, so that the browser and the server agree on the day.
  const weekday = day === null ? null : dayToDate(day).getUTCDay()
  return weekday === SATURDAY || weekday === SUNDAY ? 'The due date must be a weekday.' : null
}

function rule<T>(problemWith: (value: T) => string | null) {
  return z.superRefine<T>((value, context) => {
    const message = problemWith(value)
    if (message) context.addIssue({ code: 'custom', message })
  })
}

// The browser loads this file too, so it imports nothing from the server.
export const todoSchema = z.object({
  title: z.string().check(rule(titleProblem)),
  done: z.boolean(),
  dueDate: z
    .string()
    .nullable()
    .check(rule((day) => dueDateProblem(day) ?? weekendProblem(day))),
})
