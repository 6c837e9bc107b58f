import { z } from 'zod'
import { OPERATIONS } from '@shared/domain/counter'
import { applyOperation, getCounter, resetCounter, setModifier } from '@shared/server/counter'
import { modifier } from '@shared/server/schemas/counter'
import { word } from '@shared/server/schemas/fields'
import { respond } from '../respond'

const operationBody = z.strictObject({ operation: word([...OPERATIONS, 'reset']) })
const modifierBody = z.strictObject({ modifier })

export async function GET(request: Request) {
  return respond(request, async ({ ownerId }) => Response.json({ data: await getCounter(ownerId) }))
}

// The client sends the operation, not the result, so two that cross both count.
export async function POST(request: Request) {
  return respond(request, async ({ ownerId, body }) => {
    const { operation } = operationBody.parse(body)
    if (operation === 'reset') return Response.json({ data: await resetCounter(ownerId) })
    return Response.json({ data: await applyOperation(ownerId, operation) })
  })
}

export async function PATCH(request: Request) {
  return respond(request, async ({ ownerId, body }) => {
    const { modifier } = modifierBody.parse(body)
    return Response.json({ data: await setModifier(ownerId, modifier) })
  })
}
