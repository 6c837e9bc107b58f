import { once } from 'node:events'
import net from 'node:net'
import { LOOPBACK } from '../../system/ports'

export type Speed = { latencyMs: number; bytesPerSecond: number }

/** A response is passed on in pieces of this size, so that the browser can use its start early. */
const PIECE = 3000

/**
 * A TCP proxy that delays requests, and shares one bandwidth among all responses. The browser's own
 * throttling of a page would miss what a service worker fetches for it.
 */
export async function startSlowNetwork(serverPort: number, { latencyMs, bytesPerSecond }: Speed) {
  const sockets = new Set<net.Socket>()
  let isSlow = false
  let freeAt = 0

  const requestArrives = () => performance.now() + latencyMs
  const responseArrives = (bytes: number) =>
    (freeAt = Math.max(freeAt, performance.now()) + (1000 * bytes) / bytesPerSecond)

  function forward(from: net.Socket, to: net.Socket, arrivalOf: (bytes: number) => number) {
    let passedOn = Promise.resolve()
    function later(time: number, pass: () => void) {
      passedOn = passedOn.then(async () => {
        const wait = time - performance.now()
        if (wait > 0) await new Promise((resolve) => setTimeout(resolve, wait))
        pass()
      })
    }

    sockets.add(from)
    from.on('data', (chunk) => {
      for (let at = 0; at < chunk.length; at += PIECE) {
        const piece = chunk.slice(at, at + PIECE)
        later(isSlow ? arrivalOf(piece.length) : 0, () => to.write(piece))
      }
    })
    from.on('error', () => to.destroy())
    from.on('close', () => {
      sockets.delete(from)
      later(0, () => to.end())
    })
  }

  const server = net.createServer({ noDelay: true }, (browser) => {
    const upstream = net.connect({ host: LOOPBACK, port: serverPort, noDelay: true })
    forward(browser, upstream, requestArrives)
    forward(upstream, browser, responseArrives)
  })
  await once(server.listen(0, LOOPBACK), 'listening')

  return {
    url: `http://localhost:${(server.address() as net.AddressInfo).port}`,
    /** The network is slow only while `work` runs. */
    async during<Result>(work: () => Promise<Result>) {
      isSlow = true
      freeAt = 0
      return work().finally(() => (isSlow = false))
    },
    close() {
      server.close()
      for (const socket of sockets) socket.destroy()
    },
  }
}
