import { z } from 'zod'
import { OPERATIONS } from '@shared/domain/counter'
import { applyOperation } from '@shared/server/counter'
import { writingGuest } from '@shared/server/guest'

export async function POST(request: Request) {
  await applyOperation(await writingGuest(), z.enum(OPERATIONS).parse(await request.text()))
  return new Response(null, { status: 204 })
}
