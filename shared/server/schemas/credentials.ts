import { z } from 'zod'
import { addressProblem, cleanAddress, passwordProblem } from '../../domain/accounts'
import { rule } from './parse'

const email = z.string().overwrite(cleanAddress).check(rule(addressProblem))

export const credentials = z.object({
  email,
  password: z.string().refine(Boolean, 'Enter your password.'),
})

export const newCredentials = z.object({
  email,
  password: z.string().check(rule(passwordProblem)),
})
