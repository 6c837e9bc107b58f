import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo, Socket } from 'node:net'
import { LOOPBACK } from '../../system/ports'

export type Listener = { port: number; close(): Promise<void> }

/** Listens on loopback, on a free port if given 0. Closing ends open streams and WebSockets too. */
export async function listen(server: Server, port: number): Promise<Listener> {
  const sockets = new Set<Socket>()
  server.on('connection', (socket) => {
    sockets.add(socket)
    socket.on('close', () => sockets.delete(socket))
  })
  await once(server.listen(port, LOOPBACK), 'listening')

  return {
    port: (server.address() as AddressInfo).port,
    async close() {
      const closed = once(server.close(), 'close')
      for (const socket of sockets) socket.destroy()
      await closed
    },
  }
}
