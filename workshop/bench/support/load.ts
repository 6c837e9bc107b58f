import { once } from 'node:events'
import http from 'node:http'
import { LOOPBACK } from '../../system/ports'
import { PATIENCE_MS } from './wait'

const CONNECTIONS = 8
/** Unmeasured load that reopens the pool's connections, which closed while other apps were measured. */
export const LEAD_IN_MS = 300

/** `expected` is text that every response has to contain. */
export type Target = { port: number; path: string; cookie: string; expected: string }

/** Checks the body too: an error page can have status 200, and would make a server look fast. */
async function request({ port, path, cookie, expected }: Target, agent: http.Agent) {
  const response = await new Promise<http.IncomingMessage>((resolve, reject) => {
    const options = { host: LOOPBACK, port, path, agent, headers: { cookie }, timeout: PATIENCE_MS }
    const sent = http.get(options, resolve).on('error', reject)
    sent.on('timeout', () => sent.destroy(new Error(`${path} timed out.`)))
  })
  const chunks: Buffer[] = []
  await once(
    response.on('data', (chunk) => chunks.push(chunk)),
    'end',
  )

  if (response.statusCode !== 200 || !Buffer.concat(chunks).includes(expected)) {
    throw new Error(`${path} did not answer with the list (status ${response.statusCode}).`)
  }
}

/** Keeps each connection busy until the time is up. Returns the responses per second. */
export async function requestRate(target: Target, milliseconds: number) {
  const agent = new http.Agent({ keepAlive: true })
  const start = performance.now()
  let finished = 0

  async function keepBusy() {
    do {
      await request(target, agent)
      finished++
    } while (performance.now() - start < milliseconds)
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, keepBusy)).finally(() => agent.destroy())
  return finished / ((performance.now() - start) / 1000)
}
