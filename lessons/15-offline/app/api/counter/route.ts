import { applyOperation, getCounter, resetCounter, setModifier } from '@shared/server/counter'
import { modifierBody, operationBody } from '@shared/server/schemas/requests'
import { endpoint, ok } from '../endpoint'

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = endpoint({
  GET: async ({ owner }) => ok(await getCounter(owner)),

  // The client sends the operation, not the result, so two that cross both count.
  async POST({ owner, body }) {
    const { operation } = await body(operationBody)
    return ok(
      await (operation === 'reset' ? resetCounter(owner) : applyOperation(owner, operation)),
    )
  },

  PATCH: async ({ owner, body }) =>
    ok(await setModifier(owner, (await body(modifierBody)).modifier)),
})
