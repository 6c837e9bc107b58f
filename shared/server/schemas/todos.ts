import { z } from 'zod'
import { dueDateProblem } from '../../domain/due-date'
import { cleanTitle, isTodoId, titleProblem } from '../../domain/todos'
import { rule } from './parse'

export const todoId = z.string().trim().toLowerCase().refine(isTodoId, 'The id must be a UUID.')
export const title = z.string().overwrite(cleanTitle).check(rule(titleProblem))
export const dueDate = z.string().trim().nullable().check(rule(dueDateProblem))
