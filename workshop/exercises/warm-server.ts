import { once } from 'node:events'
import { rmSync } from 'node:fs'
import net from 'node:net'
import { text } from 'node:stream/consumers'
import { HAS_NAMED_SOCKETS, localAddress } from '../bootstrap/lock.cjs'
import { readSettings } from '../system/settings'

// A running copy tells its address to whoever asks on a local socket. Unlike a note in a file, a
// socket cannot outlive a crash and lead a check to some other program's port.

function socketOf(dir: string): string {
  const { home, databaseUrl = '' } = readSettings()
  // A check reads the database too, so a server on another one is of no use to it.
  return localAddress(`exercise:${dir}:${home}:${databaseUrl}`)
}

/** The address of the server that is running this copy, if there is one. */
export function findWarmServer(dir: string): Promise<string | undefined> {
  return text(net.connect(socketOf(dir))).then(
    (url) => url || undefined,
    () => undefined,
  )
}

/** Lets checks use this server until it exits. */
export async function offerServer(dir: string, app: { url: string; exited: Promise<void> }) {
  if (await findWarmServer(dir)) return
  const address = socketOf(dir)
  if (!HAS_NAMED_SOCKETS) rmSync(address, { force: true })

  const server = net.createServer((socket) => socket.on('error', () => {}).end(app.url)).unref()
  // If another command has just offered its own, checks can use that one.
  await once(server.listen(address), 'listening').catch(() => {})
  void app.exited.then(() => server.close())
}
