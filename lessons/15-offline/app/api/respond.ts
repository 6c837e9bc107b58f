import { connection } from 'next/server'
import { failure } from './failure'
import { respondOnce } from './idempotency'
import { readInput, type Input } from './input'
import { respondAs } from './owner'

/**
 * The body of every route handler. `handler` parses its input with zod, queries `prisma`, and
 * returns `Response.json({ data })` or a 204. If a schema throws, the response is a 400 that names
 * each field at fault. A write with an `Idempotency-Key` runs once, in one transaction with its key.
 */
export async function respond(request: Request, handler: (input: Input) => Promise<Response>) {
  // Keeps the build from running a GET. It throws to do that, so it must not be caught.
  await connection()

  const response = await readInput(request)
    .then((input) => respondAs(request, input.ownerId, () => respondOnce(request, input, handler)))
    .catch(failure)
  response.headers.set('Cache-Control', 'private, no-store')
  return response
}
