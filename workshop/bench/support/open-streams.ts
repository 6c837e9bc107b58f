import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import http from 'node:http'
import type { Lesson } from '../../catalogue/lessons'
import { LOOPBACK } from '../../system/ports'

const AT_ONCE = 10

/** Opens a stream as a new guest, and resolves when its first event has arrived. */
async function openStream(lesson: Lesson, port: number, agent: http.Agent) {
  const cookie = `${lesson.folder}.guest=${randomBytes(32).toString('base64url')}`
  const request = http.get({
    host: LOOPBACK,
    port,
    path: '/api/events',
    agent,
    headers: { cookie },
  })
  const [response] = (await once(request, 'response')) as [http.IncomingMessage]
  const [first] = await once(response, 'data')
  if (!String(first).startsWith('data:')) {
    throw new Error(`/api/events did not send an event (status ${response.statusCode}).`)
  }
  return response.resume()
}

/** Holds streams open on one server, each for another guest. */
export function streamsTo(lesson: Lesson, port: number) {
  const agent = new http.Agent()
  const streams: http.IncomingMessage[] = []

  return {
    async openUpTo(count: number) {
      while (streams.length < count) {
        const batch = Array.from({ length: Math.min(AT_ONCE, count - streams.length) }, () =>
          openStream(lesson, port, agent),
        )
        streams.push(...(await Promise.all(batch)))
      }
    },
    countOpen: () => streams.filter(({ closed }) => !closed).length,
    close: () => agent.destroy(),
  }
}
