import { once } from 'node:events'
import http from 'node:http'
import { createInterface } from 'node:readline'

export const cookieOf = async ({ page }) =>
  (await page.context().cookies()).map(({ name, value }) => `${name}=${value}`).join('; ')

/** Opens /api/events as a browser does. `next` gives the next event, or 'ended'. */
export async function openEvents(url, cookie = '') {
  const request = http.get(`${url}/api/events`, {
    headers: { cookie, accept: 'text/event-stream', 'accept-encoding': 'gzip, br' },
  })
  const [response] = await once(request, 'response')
  const lines = createInterface({ input: response })
    .on('error', () => {})
    [Symbol.asyncIterator]()

  async function next() {
    const { value: line, done } = await lines.next()
    if (done) return 'ended'
    return line ? JSON.parse(line.replace('data: ', '')) : next()
  }

  /** Skips the events that repeat `version`. */
  async function after({ version }) {
    const event = await next()
    return event.version === version ? after({ version }) : event
  }

  return { headers: response.headers, next, after, close: () => request.destroy() }
}
