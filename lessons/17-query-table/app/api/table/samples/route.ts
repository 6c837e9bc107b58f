import { addSampleTodos } from '@shared/server/table-samples'
import { respond } from '../../respond'

export async function POST(request: Request) {
  return respond(request, async ({ ownerId }) => {
    await addSampleTodos(ownerId)
    return new Response(null, { status: 204 })
  })
}
