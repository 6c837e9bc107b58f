import { once } from 'node:events'
import net from 'node:net'
import { LOOPBACK } from '../../system/ports'

export type Direction = 'requests' | 'answers'

/**
 * Sees each chunk of one connection as it arrives. The chunk, and all behind it, waits for the
 * promise that the gate returns. An empty chunk is the end of that direction.
 */
export type Gate = (chunk: Buffer, direction: Direction) => Promise<unknown> | void

type Options = {
  /** Makes a connection's gate. A client that gets none is not connected to the target. */
  gateFor?: (client: net.Socket) => Gate | undefined
  /** Longer chunks are split before the gate sees them. */
  chunkBytes?: number
}

const SOCKET = { allowHalfOpen: true, noDelay: true }

/** A TCP proxy in front of a web server or a database. It counts the bytes in both directions. */
export async function startRelay(target: string, options: Options = {}) {
  const { gateFor = (): Gate => () => {}, chunkBytes = Infinity } = options
  const sockets = new Set<net.Socket>()
  const url = new URL(target)
  const host = url.hostname === 'localhost' ? LOOPBACK : url.hostname.replace(/^\[|\]$/g, '')
  const port = Number(url.port)
  let bytes = 0

  function track(socket: net.Socket) {
    sockets.add(socket)
    // An error closes the socket, and `forward` passes that on.
    return socket.on('error', () => {}).on('close', () => sockets.delete(socket))
  }

  function forward(from: net.Socket, to: net.Socket, direction: Direction, gate: Gate) {
    let delivered: Promise<unknown> = Promise.resolve()
    function pass(chunk: Buffer) {
      delivered = Promise.all([delivered, gate(chunk, direction)]).then(() =>
        chunk.length > 0 ? to.write(chunk) : to.end(),
      )
    }

    from.on('data', (data: Buffer) => {
      bytes += data.length
      for (let at = 0; at < data.length; at += chunkBytes) pass(data.subarray(at, at + chunkBytes))
    })
    for (const event of ['end', 'error']) from.on(event, () => pass(Buffer.alloc(0)))
  }

  const server = net.createServer(SOCKET, (client) => {
    const gate = gateFor(track(client))
    if (!gate) return
    const upstream = track(net.connect({ host, port, ...SOCKET }))
    forward(client, upstream, 'requests', gate)
    forward(upstream, client, 'answers', gate)
  })
  await once(server.listen(0, LOOPBACK), 'listening')
  if (url.hostname !== 'localhost') url.hostname = LOOPBACK
  url.port = String((server.address() as net.AddressInfo).port)

  const disconnect = () => sockets.forEach((socket) => socket.destroy())

  return {
    url: url.href.replace(/\/$/, ''),
    bytes: () => bytes,
    /** Cuts the open connections. New ones are still accepted. */
    disconnect,
    close() {
      server.close()
      disconnect()
    },
  }
}

/** A gate that holds nothing, and gives what the client sends to `listener`. */
export const onRequests =
  (listener: (chunk: Buffer) => void): Gate =>
  (chunk, direction) => {
    if (direction === 'requests') listener(chunk)
  }
