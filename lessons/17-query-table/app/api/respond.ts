import { connection } from 'next/server'
import { failure } from './failure'
import { readInput, type Input } from './input'

/**
 * The body of every route handler. `handler` parses its input with zod, queries `prisma`, and
 * returns `Response.json({ data })` or a 204. If a schema throws, the response is a 400 that names
 * each field at fault.
 */
export async function respond(request: Request, handler: (input: Input) => Promise<Response>) {
  // Keeps the build from running a GET. It throws to do that, so it must not be caught.
  await connection()

  const response = await readInput(request).then(handler).catch(failure)
  response.headers.set('Cache-Control', 'private, no-store')
  return response
}
