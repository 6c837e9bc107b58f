import http from 'node:http'
import { LOOPBACK } from '../../ports'
import { PATIENCE_MS } from './wait'

export type Target = { port: number; path: string; cookie: string }

/** Any answer but a 200 is an error, so a server cannot look fast by failing. */
function request({ port, path, cookie }: Target, agent: http.Agent): Promise<void> {
  return new Promise((resolve, reject) => {
    const options = { host: LOOPBACK, port, path, agent, headers: { cookie }, timeout: PATIENCE_MS }
    const sent = http.get(options, (response) => {
      if (response.statusCode !== 200) reject(new Error(`${path} gave ${response.statusCode}.`))
      response.on('error', reject).on('end', resolve).resume()
    })
    sent.on('error', reject).on('timeout', () => sent.destroy(new Error(`${path} timed out.`)))
  })
}

/** Calls `work` again and again in each lane until the time is up, and gives the calls a second. */
export async function rateOf(work: () => Promise<unknown>, lanes: number, milliseconds: number) {
  const start = performance.now()
  let finished = 0

  async function keepBusy() {
    do {
      await work()
      finished++
    } while (performance.now() - start < milliseconds)
  }
  await Promise.all(Array.from({ length: lanes }, keepBusy))
  return finished / ((performance.now() - start) / 1000)
}

export async function requestRate(target: Target, connections: number, milliseconds: number) {
  const agent = new http.Agent({ keepAlive: true })
  try {
    return await rateOf(() => request(target, agent), connections, milliseconds)
  } finally {
    agent.destroy()
  }
}
