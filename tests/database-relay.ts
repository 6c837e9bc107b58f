import { once } from 'node:events'
import net from 'node:net'

/** A relay on loopback to the test database, which a test can take down and bring back. */
export async function startRelay(databaseUrl = process.env.TEST_DATABASE_URL) {
  const url = new URL(databaseUrl)
  const database = { host: url.hostname, port: Number(url.port || 5432) }
  const sockets = new Set()
  let state = 'up'

  const server = net.createServer((client) => {
    if (state === 'down') return client.destroy()
    const upstream = net.connect(database)
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ]) {
      sockets.add(from)
      from.on('data', (data) => state === 'up' && to.write(data))
      from.on('error', () => to.destroy())
      from.on('close', () => to.destroy())
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  url.host = `127.0.0.1:${server.address().port}`

  function become(next) {
    state = next
    sockets.forEach((socket) => socket.destroy())
    sockets.clear()
  }

  return {
    url: url.href,
    takeDown: () => become('down'),
    /** Connections stay open, and nothing passes through them. */
    fallSilent: () => (state = 'silent'),
    bringBack: () => become('up'),
    close() {
      become('down')
      server.close()
    },
  }
}
