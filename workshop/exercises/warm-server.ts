import { once } from 'node:events'
import net from 'node:net'
import { text } from 'node:stream/consumers'
import { HAS_NAMED_SOCKETS, localAddress } from '../bootstrap/lock.cjs'
import { removeFile } from '../bootstrap/remove-file.cjs'
import { readSettings } from '../system/settings'

// The command that serves a copy publishes the server's URL on a local socket. A file would outlive
// a crash, and could send a check to a port that another program has since taken.

function socketOf(dir: string): string {
  const { home, databaseUrl = '' } = readSettings()
  // A check reads the database too, so it cannot use a server that has a different one.
  return localAddress(`exercise:${dir}:${home}:${databaseUrl}`)
}

/** The URL of the server that is running this copy, if there is one. */
export function findWarmServer(dir: string): Promise<string | undefined> {
  return text(net.connect(socketOf(dir))).then(
    (url) => url || undefined,
    () => undefined,
  )
}

/** Listens on a local socket, without keeping this process alive. */
export async function listenLocally(server: net.Server, address: string) {
  if (!HAS_NAMED_SOCKETS) removeFile(address)
  // If another command has just offered its own, checks can use that one.
  await once(server.unref().listen(address), 'listening').catch(() => {})
}

/** Lets checks use this server until it exits. */
export async function offerServer(dir: string, app: { url: string; exited: Promise<void> }) {
  if (await findWarmServer(dir)) return
  const server = net.createServer((socket) => socket.on('error', () => {}).end(app.url))
  await listenLocally(server, socketOf(dir))
  void app.exited.then(() => server.close())
}
