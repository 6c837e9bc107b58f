import { applyOperation, getCounter, resetCounter, setModifier } from '@shared/server/counter'
import { modifierBody, operationBody } from '@shared/server/schemas/requests'
import { endpoint, ok } from '../endpoint'

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = endpoint({
  GET: async ({ owner }) => ok(await getCounter(owner)),

  // The client sends the operation, not the result, so two that cross both count.
  async POST({ owner, tx, body }) {
    const { operation } = await body(operationBody)
    return ok(
      await (operation === 'reset'
        ? resetCounter(owner, tx)
        : applyOperation(owner, operation, undefined, tx)),
    )
  },

  PATCH: async ({ owner, tx, body }) =>
    ok(await setModifier(owner, (await body(modifierBody)).modifier, tx)),
})
