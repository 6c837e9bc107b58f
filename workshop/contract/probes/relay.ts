import { once } from 'node:events'
import net from 'node:net'
import { Transform } from 'node:stream'
import { LOOPBACK } from '../../system/ports'

type Listener = (chunk: Buffer) => void

type Options = {
  /** Called once for each connection. The listener it returns gets every chunk that the client sends. */
  listen?: () => Listener
  /** How long the client's bytes take to reach the server. */
  delayMs?: number
}

const delay = (milliseconds: number) =>
  new Transform({
    transform: (chunk, _encoding, pass) => void setTimeout(pass, milliseconds, null, chunk),
  })

/** A TCP proxy in front of a web server or a database. It counts the bytes in both directions. */
export async function startRelay(target: string, { listen, delayMs }: Options = {}) {
  const sockets = new Set<net.Socket>()
  const url = new URL(target)
  const host = url.hostname === 'localhost' ? LOOPBACK : url.hostname.replace(/^\[|\]$/g, '')
  const port = Number(url.port)
  let bytes = 0

  const server = net.createServer({ noDelay: true }, (client) => {
    const upstream = net.connect({ host, port })
    upstream.setNoDelay()
    if (listen) client.on('data', listen())
    forward(client, upstream, delayMs)
    forward(upstream, client)
  })

  function forward(from: net.Socket, to: net.Socket, delayMs?: number) {
    sockets.add(from)
    from
      .on('data', (chunk) => (bytes += chunk.length))
      .on('error', () => to.destroy())
      .on('close', () => sockets.delete(from))
    const source = delayMs ? from.pipe(delay(delayMs)) : from
    source.pipe(to)
  }

  await once(server.listen(0, LOOPBACK), 'listening')
  if (url.hostname !== 'localhost') url.hostname = LOOPBACK
  url.port = String((server.address() as net.AddressInfo).port)

  return {
    url: url.href.replace(/\/$/, ''),
    bytes: () => bytes,
    close() {
      server.close()
      for (const socket of sockets) socket.destroy()
    },
  }
}
