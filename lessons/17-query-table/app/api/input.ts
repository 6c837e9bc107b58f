import { Refusal } from '@shared/domain/refusal'
import { currentGuest, writingGuest } from '@shared/server/guest'
import { readJson } from '@shared/server/json-body'
import { isSameOrigin } from '@shared/server/same-origin'

export type Input = {
  /** The visitor, from the cookie. Every database query must be filtered by it. */
  ownerId: string
  /** The JSON of a POST, PUT or PATCH. Parse it with a schema. */
  body: unknown
  /** The URL's search parameters. Parse them with a schema. */
  query: unknown
}

async function findOwner({ method, headers }: Request) {
  if (method === 'GET' || method === 'HEAD') return currentGuest({ remember: true })

  // SameSite is not enough: a browser also sends the cookie from another port or subdomain.
  if (!isSameOrigin(headers)) throw new Refusal('forbidden', 'A write must come from this site.')
  // A program's first request may be a write. A page's cannot be, unless cookies are blocked.
  return headers.has('require-cookie') ? writingGuest() : currentGuest({ remember: true })
}

export async function readInput(request: Request): Promise<Input> {
  return {
    ownerId: await findOwner(request),
    body: ['POST', 'PUT', 'PATCH'].includes(request.method) ? await readJson(request) : undefined,
    query: Object.fromEntries(new URL(request.url).searchParams),
  }
}
