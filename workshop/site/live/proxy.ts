import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import { setTimeout as delay } from 'node:timers/promises'
import type { App } from '../apps/app'
import type { Pool } from '../apps/pool'
import { localHostname, NOT_LOCAL } from '../http/guard'
import { listen, type Listener } from '../http/listen'
import { json, send, text } from '../http/reply'
import { answerBridge, type Bridge } from './bridge-routes'
import { forward, forwardUpgrade } from './forward'
import { BRIDGE_PATH, type Exchange } from './protocol'
import { SLOW_DELAY } from './settings'

type Options = { app: App; sitePort: number; pool: Pool }

const TOOLING = /^\/(__nextjs|_next\/(webpack-)?hmr|_next\/static\/(development|webpack)\/)/
const FAILURE = 'The workbook failed this write on purpose.'

/** Stands between the browser and an app, to count its traffic and to apply the switches. */
export function startProxy({ app, sitePort, pool }: Options): Promise<Listener> {
  const conditions = { scripts: true, slow: false, failNextWrite: false }
  const bridge: Bridge = { app, sitePort, conditions, listeners: new Set() }
  let lastId = 0

  function appPort(): number | undefined {
    const status = pool.status(app)
    return status.state === 'ready' ? status.port : undefined
  }

  function announce(exchange: Exchange) {
    for (const listener of bridge.listeners) listener.write(`data: ${JSON.stringify(exchange)}\n\n`)
  }

  async function handle(request: IncomingMessage, response: ServerResponse) {
    const { method = 'GET', url: path = '/', headers } = request
    if (!localHostname(request)) return send(response, text(NOT_LOCAL, 403))
    if (path.startsWith(BRIDGE_PATH)) return answerBridge(bridge, request, response)

    const port = appPort()
    if (!port) return send(response, text(`The server of ${app.name} is not running.`, 503))

    const exchange: Exchange = { id: ++lastId, method, path, done: false, bytes: 0 }
    if (!TOOLING.test(path) && !headers['next-hmr-refresh']) {
      announce(exchange)
      response.on('close', () => {
        const status = response.headersSent ? response.statusCode : undefined
        announce({ ...exchange, done: true, status })
      })

      if (conditions.failNextWrite && !['GET', 'HEAD', 'OPTIONS'].includes(method)) {
        conditions.failNextWrite = false
        exchange.failedOnPurpose = true
      }
      if (conditions.slow) await delay(SLOW_DELAY)
      if (response.destroyed) return
    }

    if (exchange.failedOnPurpose) {
      const isPage = headers.accept?.includes('text/html')
      return send(
        response,
        isPage ? text(FAILURE, 503) : json({ error: { message: FAILURE } }, 503),
      )
    }
    const count = (bytes: number) => (exchange.bytes += bytes)
    await forward(request, response, { port, scripts: conditions.scripts, count })
  }

  const server = createServer((request, response) => {
    handle(request, response).catch((error: Error) => {
      if (response.headersSent) response.destroy()
      else send(response, text(`The server of ${app.name} did not answer: ${error.message}`, 502))
    })
  })
  server.on('upgrade', (request, socket, head) => {
    const port = localHostname(request) && appPort()
    if (port) forwardUpgrade(request, socket, head, port)
    else socket.destroy()
  })
  return listen(server, 0)
}
