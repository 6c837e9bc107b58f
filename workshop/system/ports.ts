import { once } from 'node:events'
import net from 'node:net'
import { errorCode, UserError } from './errors'

export const LOOPBACK = '127.0.0.1'

// The Fetch Standard's "bad ports" above 1023, which browsers refuse to open.
const BLOCKED = [
  1719, 1720, 1723, 2049, 3659, 4045, 4190, 5060, 5061, 6000, 6566, 6665, 6666, 6667, 6668, 6669,
  6679, 6697, 10080,
]

const CONNECT_TIMEOUT = 1000

async function probe(port: number, host: string): Promise<void> {
  const server = net.createServer((socket) => socket.destroy()).listen(port, host)
  await once(server, 'listening')
  await once(server.close(), 'close')
}

function acceptsConnections(port: number, host: string): Promise<boolean> {
  const socket = net.connect({ port, host, timeout: CONNECT_TIMEOUT })
  return new Promise<boolean>((resolve) => {
    // A socket that is given the target port as its own connects to itself.
    socket.on('connect', () => resolve(socket.localPort !== port))
    socket.on('error', () => resolve(false)).on('timeout', () => resolve(false))
  }).finally(() => socket.destroy())
}

/** Why the port cannot be used, or undefined if it can. */
async function obstacle(port: number): Promise<string | undefined> {
  if (BLOCKED.includes(port)) return 'browsers block it'
  const failure = (host: string) => probe(port, host).then(() => undefined, errorCode)
  const bindError = await failure(LOOPBACK)
  if (bindError) return bindError

  // For `localhost` a browser tries ::1 first, and would show a program that listens there.
  if ((await failure('::1')) === 'EADDRINUSE') return 'EADDRINUSE'
  // macOS and Windows let us bind a loopback address while another program holds [::] or 0.0.0.0.
  const accepted = await Promise.all(
    [LOOPBACK, '::1'].map((host) => acceptsConnections(port, host)),
  )
  return accepted.includes(true) ? 'EADDRINUSE' : undefined
}

export async function isPortFree(port: number): Promise<boolean> {
  return (await obstacle(port)) === undefined
}

/** `setting` names the variable or flag that chooses the port, for the error message. */
export async function assertPortFree(port: number, setting = 'PORT'): Promise<void> {
  const code = await obstacle(port)
  if (!code) return
  const cause = code === 'EADDRINUSE' ? 'is in use' : `cannot be used (${code})`
  const example = port >= 4000 && port < 4100 ? 4500 : 4000
  throw new UserError(`Port ${port} ${cause}. Set ${setting} to another, for example ${example}.`)
}
