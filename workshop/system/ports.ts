import { once } from 'node:events'
import net from 'node:net'
import { errorCode, UserError } from './errors'

export const LOOPBACK = '127.0.0.1'

// The Fetch Standard's "bad ports" above 1023, which browsers refuse to open.
const BLOCKED = [
  1719, 1720, 1723, 2049, 3659, 4045, 4190, 5060, 5061, 6000, 6566, 6665, 6666, 6667, 6668, 6669,
  6679, 6697, 10080,
]

/** Listens for a moment and gives the port that it got. */
async function probe(port: number, host: string): Promise<number> {
  const server = net.createServer((socket) => socket.destroy()).listen(port, host)
  await once(server, 'listening')
  const address = server.address() as net.AddressInfo
  await once(server.close(), 'close')
  return address.port
}

async function obstacle(port: number): Promise<string | undefined> {
  if (BLOCKED.includes(port)) return 'browsers block it'
  const failure = (host: string) => probe(port, host).then(() => undefined, errorCode)
  // A browser tries ::1 first for `localhost`, so a program there would answer in our place.
  return (
    (await failure(LOOPBACK)) ??
    ((await failure('::1')) === 'EADDRINUSE' ? 'EADDRINUSE' : undefined)
  )
}

export async function isPortFree(port: number): Promise<boolean> {
  return (await obstacle(port)) === undefined
}

export async function findFreePort(): Promise<number> {
  const port = await probe(0, LOOPBACK)
  return (await isPortFree(port)) ? port : findFreePort()
}

/** `setting` is what the person changes to get another port. */
export async function assertPortFree(port: number, setting = 'PORT'): Promise<void> {
  const code = await obstacle(port)
  if (!code) return
  const cause = code === 'EADDRINUSE' ? 'is in use' : `cannot be used (${code})`
  const example = port >= 4000 && port < 4100 ? 4500 : 4000
  throw new UserError(`Port ${port} ${cause}. Set ${setting} to another, for example ${example}.`)
}
