import type { NextRequest } from 'next/server'
import type { ZodType } from 'zod'
import { Refusal, type RefusalKind } from '@shared/domain/refusal'
import { currentGuest, writingGuest } from '@shared/server/guest'
import { readJson } from '@shared/server/json-body'
import { parse } from '@shared/server/schemas/parse'
import { isSameOrigin } from './same-origin'

const statuses: Record<RefusalKind, number> = {
  invalid: 400,
  forbidden: 403,
  missing: 404,
  limit: 409,
  'too-large': 413,
  unavailable: 503,
}

/** A handler reaches its input only through a schema. */
type Input = {
  owner: string
  body: <T>(schema: ZodType<T>) => Promise<T>
  params: <T>(schema: ZodType<T>) => T
  query: <T>(schema: ZodType<T>) => T
}
type Handlers = Partial<Record<string, (input: Input) => Promise<Response>>>
type Context = { params: Promise<unknown> }

export const ok = (data: unknown) => Response.json({ data })
export const noContent = () => new Response(null, { status: 204 })
export const created = (data: unknown, location: string) =>
  Response.json({ data }, { status: 201, headers: { location } })

function failure(error: unknown) {
  if (!(error instanceof Refusal)) {
    console.error(error)
    return Response.json({ error: { message: 'The server failed.' } }, { status: 500 })
  }
  const { kind, message, fields } = error
  // Closing the connection is what stops the rest of an oversized body.
  const headers = kind === 'too-large' ? { connection: 'close' } : undefined
  return Response.json({ error: { message, fields } }, { status: statuses[kind], headers })
}

async function findOwner({ method, headers }: NextRequest) {
  if (method === 'GET' || method === 'HEAD') return currentGuest({ remember: true })

  // SameSite is not enough: a browser also sends the cookie from another port or subdomain.
  if (!isSameOrigin(headers)) throw new Refusal('forbidden', 'A write must come from this site.')
  // A program's first request may be a write. A page's cannot be, unless cookies are blocked.
  return headers.has('require-cookie') ? writingGuest() : currentGuest({ remember: true })
}

/** Makes every method of one route: the given ones, and a 405 for the rest. */
export function endpoint(handlers: Handlers) {
  async function respond(request: NextRequest, context: Context) {
    const handler = handlers[request.method === 'HEAD' ? 'GET' : request.method]
    if (!handler) {
      const allow = Object.keys(handlers).join(', ').replace('GET', 'GET, HEAD')
      const error = { message: `This route takes ${allow}.` }
      return Response.json({ error }, { status: 405, headers: { allow } })
    }

    const params = await context.params
    return handler({
      owner: await findOwner(request),
      body: async (schema) => parse(schema, await readJson(request)),
      params: (schema) => parse(schema, params),
      query: (schema) => parse(schema, Object.fromEntries(request.nextUrl.searchParams)),
    })
  }

  async function handle(request: NextRequest, context: Context) {
    const response = await respond(request, context).catch(failure)
    response.headers.set('Cache-Control', 'private, no-store')
    return response
  }

  return { GET: handle, POST: handle, PUT: handle, PATCH: handle, DELETE: handle, OPTIONS: handle }
}
