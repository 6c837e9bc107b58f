import { z } from 'zod'

// TODO 1. Add the rules. `titleProblem` is in '@shared/domain/todos', and `dueDateProblem` in
// '@shared/domain/due-date'. Each gives a message, or null.
// TODO 2. Use this in todo-details.tsx.
// TODO 3. Use it in todos-actions.ts.
export const todoSchema = z.object({
  title: z.string(),
  done: z.boolean(),
  dueDate: z.string().nullable(),
})
