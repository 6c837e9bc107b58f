import type { IncomingMessage } from 'node:http'
import { listen, type Listener } from '../../http/listen'
import { send, text, type Reply } from '../../http/reply'
import type { App } from '../app'
import type { Pool } from '../pool'
import { BROWSER_COOKIE } from '../protocol'
import { asSecondCookie, cookiesOf } from '../second-cookies'
import { createFront, passBack, passOn } from './forward'

/** Marks a request that has come through the second browser's relay. */
export const SECOND_BROWSER_HEADER = 'x-workbook-second-browser'

type Relay = {
  name: string
  /** Keeps its cookies apart from the browser's. See second-cookies.ts. */
  ownCookies?: boolean
  /** Answers a request in the app's place, or returns undefined. */
  answer?(request: IncomingMessage): Promise<Reply | undefined>
}

export type Relays = ReturnType<typeof createRelays>

/** A relay serves an app on one more port, where a browser gives it separate storage. */
export function createRelays(pool: Pool) {
  const relays = new Map<string, Promise<Listener>>()

  return {
    /** A relay keeps its port while the site runs. A new port would have empty storage. */
    async open(app: App, relay: Relay): Promise<number> {
      const key = `${relay.name} ${app.key}`
      const listener = relays.get(key) ?? listen(createRelay(pool, app, relay), 0)
      relays.set(key, listener)
      return (await listener).port
    },

    async close(): Promise<void> {
      await Promise.all([...relays.values()].map(async (relay) => (await relay).close()))
    },
  }
}

function createRelay(pool: Pool, app: App, { ownCookies, answer }: Relay) {
  function appPort(): number | undefined {
    const status = pool.status(app)
    return status.state === 'ready' ? status.port : undefined
  }

  return createFront(app, appPort, async (request, response) => {
    const own = await answer?.(request)
    if (own) return send(response, own)

    const port = appPort()
    if (!port) return send(response, text(`The server of ${app.name} is not running.`, 503))

    if (ownCookies) sendSecondCookies(request)
    const answered = await passOn(request, response, port)
    const cookies = answered.headers['set-cookie']
    if (ownCookies && cookies) answered.headers['set-cookie'] = cookies.map(asSecondCookie)
    await passBack(answered, response)
  })
}

function sendSecondCookies({ headers }: IncomingMessage) {
  const browser = cookiesOf('first', headers.cookie).filter((pair) =>
    pair.startsWith(`${BROWSER_COOKIE}=`),
  )
  headers.cookie = [...browser, ...cookiesOf('second', headers.cookie)].join('; ')
  headers[SECOND_BROWSER_HEADER] = 'true'
}
