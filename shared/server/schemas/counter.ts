import { z } from 'zod'
import { modifierProblem } from '../../domain/counter'
import { rule } from './parse'

export const modifier = z.custom<number>().check(rule(modifierProblem))
