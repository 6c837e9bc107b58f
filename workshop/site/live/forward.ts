import { once } from 'node:events'
import { request as httpRequest, type IncomingMessage, type ServerResponse } from 'node:http'
import { connect } from 'node:net'
import { PassThrough, type Duplex } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { createGunzip } from 'node:zlib'
import { LOOPBACK } from '../../system/ports'
import { attachBridge, dropScripts } from './rewrite-html'

type Options = { port: number; scripts: boolean; count(bytes: number): void }

/** `Host` goes through unchanged, because the apps refuse a write whose `Origin` differs from it. */
export async function forward(
  request: IncomingMessage,
  response: ServerResponse,
  { port, scripts, count }: Options,
): Promise<void> {
  const isFrame = request.headers['sec-fetch-dest'] === 'iframe'
  const headers = { ...request.headers }
  if (isFrame) {
    // Avoid a 304: the cached HTML may have been rewritten for other switch settings.
    delete headers['if-none-match']
    delete headers['if-modified-since']
    headers['accept-encoding'] = 'gzip'
  }

  const { method, url: path } = request
  const outgoing = httpRequest({ host: LOOPBACK, port, method, path, headers, agent: false })
  outgoing.on('error', () => response.headersSent && response.destroy())
  response.on('close', () => outgoing.destroy())
  request.on('data', (chunk: Buffer) => count(chunk.length)).pipe(outgoing)

  const [answer] = (await once(outgoing, 'response')) as [IncomingMessage]
  answer.on('data', (chunk: Buffer) => count(chunk.length))

  if (!isFrame || !answer.headers['content-type']?.startsWith('text/html')) {
    response.writeHead(answer.statusCode ?? 502, answer.headers)
    return pipeline(answer, response)
  }

  const { 'content-encoding': encoding, ...pageHeaders } = answer.headers
  delete pageHeaders['content-length']
  if (!scripts) delete pageHeaders.link
  response.writeHead(answer.statusCode ?? 502, pageHeaders)

  const decoded = (encoding === 'gzip' ? createGunzip() : new PassThrough()).setEncoding('utf8')
  await pipeline(answer, decoded, scripts ? attachBridge : dropScripts, response)
}

/** Passes on the WebSocket that hot reload uses. */
export function forwardUpgrade(
  request: IncomingMessage,
  socket: Duplex,
  head: Buffer,
  port: number,
) {
  const upstream = connect(port, LOOPBACK)
  const headers = Object.entries(request.headers).map(([name, value]) => `${name}: ${value}\r\n`)
  upstream.write(`${request.method} ${request.url} HTTP/1.1\r\n${headers.join('')}\r\n`)
  upstream.write(head)

  pipeline(socket, upstream, socket).catch(() => {
    socket.destroy()
    upstream.destroy()
  })
}
