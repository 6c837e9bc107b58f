import { once } from 'node:events'
import {
  createServer,
  request as httpRequest,
  type IncomingMessage,
  type Server,
  type ServerResponse,
} from 'node:http'
import { connect } from 'node:net'
import type { Duplex } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { errorMessage } from '../../../system/errors'
import { LOOPBACK } from '../../../system/ports'
import { localHostname, NOT_LOCAL } from '../../http/guard'
import { send, text } from '../../http/reply'
import type { App } from '../app'

type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>

/** Tells the proxy's own 502 from one that the app sent. */
export const NO_ANSWER_HEADER = 'x-workbook-no-answer'

/** A server that stands before an app. `appPort` gives the port behind it, while there is one. */
export function createFront(app: App, appPort: () => number | undefined, handle: Handler): Server {
  const server = createServer((request, response) => {
    if (!localHostname(request)) return send(response, text(NOT_LOCAL, 403))
    handle(request, response).catch((error) => {
      const message = `The server of ${app.name} did not answer: ${errorMessage(error)}`
      if (response.headersSent) response.destroy()
      else send(response.setHeader(NO_ANSWER_HEADER, 'true'), text(message, 502))
    })
  })
  return server.on('upgrade', (request, socket, head) => {
    const port = localHostname(request) && appPort()
    if (port) forwardUpgrade(request, socket, head, port)
    else socket.destroy()
  })
}

/** `Host` goes through unchanged, because the apps refuse a write whose `Origin` differs from it. */
export async function passOn(request: IncomingMessage, response: ServerResponse, port: number) {
  const { method, url: path, headers } = request
  const outgoing = httpRequest({ host: LOOPBACK, port, method, path, headers, agent: false })
  outgoing.on('error', () => response.headersSent && response.destroy())
  response.on('close', () => outgoing.destroy())
  request.pipe(outgoing)

  const [answer] = (await once(outgoing, 'response')) as [IncomingMessage]
  // Next.js builds `request.url` from the port that it listens on, so a redirect can name that port.
  const { location } = answer.headers
  const behind = new RegExp(`^http://(localhost|127\\.0\\.0\\.1):${port}(?=/)`)
  if (location) answer.headers.location = location.replace(behind, `http://${headers.host}`)
  return answer
}

export async function passBack(answer: IncomingMessage, response: ServerResponse): Promise<void> {
  response.writeHead(answer.statusCode ?? 502, answer.headers).flushHeaders()
  await pipeline(answer, response)
}

/** Passes on the WebSocket that hot reload uses. */
function forwardUpgrade(request: IncomingMessage, socket: Duplex, head: Buffer, port: number) {
  const upstream = connect(port, LOOPBACK)
  const headers = Object.entries(request.headers).map(([name, value]) => `${name}: ${value}\r\n`)
  upstream.write(`${request.method} ${request.url} HTTP/1.1\r\n${headers.join('')}\r\n`)
  upstream.write(head)

  pipeline(socket, upstream, socket).catch(() => {
    socket.destroy()
    upstream.destroy()
  })
}
