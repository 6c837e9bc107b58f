import { applyOperation, resetCounter, setModifier } from '@shared/server/counter'
import { writingGuest } from '@shared/server/guest'
import { counterChange } from '@shared/server/schemas/changes'
import { parse } from '@shared/server/schemas/parse'

export async function POST(request: Request) {
  const owner = await writingGuest()
  const change = parse(counterChange, await request.json())
  if (change.type === 'operationApplied') await applyOperation(owner, change.operation)
  else if (change.type === 'modifierChanged') await setModifier(owner, change.modifier)
  else await resetCounter(owner)
  return new Response(null, { status: 204 })
}
