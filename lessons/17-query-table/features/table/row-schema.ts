import { z } from 'zod'
import { dueDateProblem } from '@shared/domain/due-date'
import { STATUSES } from '@shared/domain/table'
import { title } from '@shared/server/schemas/todos'
import { rule } from '@shared/server/schemas/parse'

// The form checks with this for a quick error. The action checks again, because anyone can call it.
export const rowSchema = z.object({
  title,
  // A date field gives '' for no date.
  dueDate: z.string().check(rule((day: string) => dueDateProblem(day || null))),
  status: z.enum(STATUSES),
})

export type RowFields = z.infer<typeof rowSchema>
