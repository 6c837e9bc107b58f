import { on, once } from 'node:events'
import net from 'node:net'

/** A relay on loopback to the test database, which a test can take down, stall and bring back. */
export async function startRelay(databaseUrl = process.env.TEST_DATABASE_URL) {
  const url = new URL(databaseUrl)
  const database = { host: url.hostname, port: Number(url.port || 5432) }
  const sockets = new Set()
  let isDown = false
  let isSilent = false
  let isSlow = false
  let trigger
  let held = []
  /** For each stalled connection, the directions in which nothing passes. */
  const stalled = new Map()

  const server = net.createServer({ allowHalfOpen: true, noDelay: true }, (client) => {
    if (isDown) return client.destroy()
    sockets.add(client)
    // No connection opens during a stall, so a cancel request is lost too.
    if (isSilent || stalled.size > 0) {
      client.on('error', () => {})
      return held.push(() => client.destroy())
    }

    function pass(direction, deliver) {
      if (isSilent || isSlow || stalled.get(client)?.includes(direction)) held.push(deliver)
      else deliver()
    }

    const upstream = net.connect({ ...database, allowHalfOpen: true, noDelay: true })
    for (const [from, to, direction] of [
      [client, upstream, 'requests'],
      [upstream, client, 'answers'],
    ]) {
      sockets.add(from)
      from.on('data', (data) => {
        if (from === client && trigger && data.includes(trigger.text)) {
          stalled.set(client, trigger.directions)
        }
        if (from === client) server.emit('request', data)
        pass(direction, () => to.write(data))
      })
      for (const event of ['end', 'error']) from.on(event, () => pass(direction, () => to.end()))
      from.on('close', () => sockets.delete(from))
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  url.host = `127.0.0.1:${server.address().port}`

  /** Delivers all that was held, as a network does when it recovers. */
  function recover() {
    const waiting = held
    ;[isSilent, isSlow, trigger, held] = [false, false, undefined, []]
    stalled.clear()
    for (const deliver of waiting) deliver()
  }

  function restart(down) {
    isDown = down
    sockets.forEach((socket) => socket.destroy())
    held = []
    recover()
  }

  return {
    url: url.href,
    takeDown: () => restart(true),
    /** Connections stay open, and nothing passes through them. */
    fallSilent: () => (isSilent = true),
    /** Holds all traffic, of new connections too, until `recover`. Resolves at the first request. */
    slowDown() {
      isSlow = true
      return once(server, 'request')
    },
    /** Holds 'requests', 'answers' or both, on each connection, from its first request with `text`. */
    stallAt: (text, ...directions) => (trigger = { text, directions }),
    recover,
    /** Resolves when the requests from now on match `pattern`. */
    async hasSent(pattern) {
      let sent = ''
      for await (const [data] of on(server, 'request')) if (pattern.test((sent += data))) return
    },
    bringBack: () => restart(false),
    close() {
      restart(true)
      server.close()
    },
  }
}
