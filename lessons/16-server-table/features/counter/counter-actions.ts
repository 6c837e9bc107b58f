'use server'

import { z } from 'zod'
import { OPERATIONS } from '@shared/domain/counter'
import { parseWholeNumber } from '@shared/domain/numbers'
import * as queries from '@shared/server/counter'
import { modifier } from '@shared/server/schemas/counter'
import { write } from '../../server/write'

// An action is a public endpoint. Anyone can post anything to it, so each has a schema.
const typedModifier = z.string().transform(parseWholeNumber).pipe(modifier)

const operationFields = z.object({
  operation: z.enum(OPERATIONS),
  // With JavaScript off, a modifier is not stored as it is typed, so it comes with the operation.
  modifier: typedModifier.optional(),
  originalModifier: typedModifier.optional(),
})

export async function applyOperation(_previous: unknown, form: FormData) {
  return write(form, operationFields, (ownerId, { operation, modifier, originalModifier }) =>
    // Storing an untouched modifier would undo another tab's change.
    queries.applyOperation(
      ownerId,
      operation,
      modifier === originalModifier ? undefined : modifier,
    ),
  )
}

export async function setModifier(_previous: unknown, form: FormData) {
  return write(form, z.object({ modifier: typedModifier }), (ownerId, { modifier }) =>
    queries.setModifier(ownerId, modifier),
  )
}

export async function resetCounter(_previous: unknown, form: FormData) {
  return write(form, z.object({}), (ownerId) => queries.resetCounter(ownerId))
}
