import { withIdempotencyKey } from '@shared/server/idempotency'
import { fingerprintOf, parseKey } from '@shared/server/idempotency-key'
import { readJson } from '@shared/server/json-body'

type Respond = (readBody: () => Promise<unknown>) => Promise<Response>

/** Calls `respond` once for each `Idempotency-Key`. A repeat gets the first answer again. */
export async function respondOnce(request: Request, owner: string, respond: Respond) {
  const header = request.headers.get('idempotency-key')
  const isRead = request.method === 'GET' || request.method === 'HEAD'
  if (header === null || isRead) return respond(() => readJson(request))

  const key = parseKey(header)
  // Read before the transaction opens, so that a slow upload holds no connection.
  const json = request.method === 'DELETE' ? null : await readJson(request)
  const fingerprint = fingerprintOf(request, json)

  const { status, location, body } = await withIdempotencyKey(
    owner,
    { key, fingerprint },
    async () => {
      const response = await respond(async () => json)
      const { status, headers } = response
      return { status, location: headers.get('location'), body: await response.text() }
    },
  )

  const headers = new Headers(location ? { location } : {})
  if (body) headers.set('Content-Type', 'application/json')
  return new Response(body || null, { status, headers })
}
