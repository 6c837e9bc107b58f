'use server'

import { z } from 'zod'
import { OPERATIONS } from '@shared/domain/counter'
import { parseWholeNumber } from '@shared/domain/numbers'
import { modifier } from '@shared/server/schemas/counter'

// An action is a public endpoint. Anyone can post anything to it, so each has a schema.
const typedModifier = z.string().transform(parseWholeNumber).pipe(modifier)

const operationFields = z.object({
  operation: z.enum(OPERATIONS),
  // With JavaScript off, a modifier is not stored as it is typed, so it comes with the operation.
  modifier: typedModifier.optional(),
  originalModifier: typedModifier.optional(),
})

// TODO 2. In each action, return `write(form, schema, store)`, from server/write.ts. The queries for
// `store` are in '@shared/server/counter'. For now, this one only checks its fields.
export async function applyOperation(_previous: unknown, form: FormData) {
  operationFields.parse(Object.fromEntries(form))
  return null
}

export async function setModifier(_previous: unknown, _form: FormData) {
  return null
}

export async function resetCounter(_previous: unknown, _form: FormData) {
  return null
}
