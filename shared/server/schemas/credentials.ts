import { z } from 'zod'
import { MAX_PASSWORD_LENGTH, MIN_PASSWORD_LENGTH } from '../../domain/accounts'

const email = z
  .string()
  .trim()
  .toLowerCase()
  .refine(
    (text) => text.length <= 254 && z.regexes.email.test(text),
    'Enter an email address, such as name@example.com.',
  )

export const credentials = z.object({
  email,
  password: z.string().refine(Boolean, 'Enter your password.'),
})

export const newCredentials = z.object({
  email,
  password: z
    .string()
    .refine(
      ({ length }) => length >= MIN_PASSWORD_LENGTH && length <= MAX_PASSWORD_LENGTH,
      `The password must have ${MIN_PASSWORD_LENGTH} to ${MAX_PASSWORD_LENGTH} characters.`,
    ),
})
