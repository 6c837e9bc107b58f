import { z } from 'zod'
import { NOTHING_SELECTED, PAGE_SIZE } from '@shared/domain/table'
import { todoId } from '@shared/server/schemas/todos'
import { deleteTodos, markTodosDone, readTablePage } from '@shared/server/table'
import { loadTableParams } from '../../../features/table/search-params'
import { respond } from '../respond'

const selection = z.strictObject({ ids: z.array(todoId).min(1, NOTHING_SELECTED).max(PAGE_SIZE) })

export async function GET(request: Request) {
  return respond(request, async ({ ownerId }) =>
    Response.json({ data: await readTablePage(ownerId, loadTableParams(request)) }),
  )
}

export async function PATCH(request: Request) {
  return respond(request, async ({ ownerId, body }) => {
    await markTodosDone(ownerId, selection.parse(body).ids)
    return new Response(null, { status: 204 })
  })
}

// A DELETE has no body, so the ids are in the URL, with commas between them.
export async function DELETE(request: Request) {
  return respond(request, async ({ ownerId, query }) => {
    const { ids } = z.strictObject({ ids: z.string() }).parse(query)
    await deleteTodos(ownerId, selection.parse({ ids: ids.split(',') }).ids)
    return new Response(null, { status: 204 })
  })
}
