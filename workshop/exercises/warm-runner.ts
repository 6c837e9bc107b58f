// Playwright takes about two seconds to start. So after each check, the command that serves a copy
// starts it for the next one, and lends it through a local socket to whichever command checks.
import { once } from 'node:events'
import net from 'node:net'
import path from 'node:path'
import type { Duplex } from 'node:stream'
import { localAddress } from '../bootstrap/lock.cjs'
import { errorMessage } from '../system/errors'
import { hashFiles } from '../system/hash-files'
import type { Exercise } from './exercises'
import { startRunner, type Target } from './runner'
import { listenLocally } from './warm-server'

/** A runner has loaded its tests already, so it is not found once they have changed. */
function socketOf(exercise: Exercise, { dir, url }: Target): string {
  const tests = ['check.ts', 'exercise.json'].map((name) => path.join(exercise.dir, name))
  return localAddress(`runner:${dir}:${url}:${hashFiles(tests)}`)
}

/** The runner that waits beside the target's server, if there is one. */
export function findWarmRunner(exercise: Exercise, target: Target): Promise<Duplex | undefined> {
  const socket = net.connect(socketOf(exercise, target))
  return once(socket, 'connect').then(
    () => socket,
    () => undefined,
  )
}

/** Keeps a runner ready, from the first check until the app's server has `exited`. */
export async function offerRunner(exercise: Exercise, target: Target, exited: Promise<void>) {
  let next: Promise<Duplex> | undefined

  async function lend(socket: net.Socket) {
    const lent = next ?? startRunner(exercise, target)
    next = undefined
    const runner = await lent
    const stop = () => runner.end().resume()
    if (socket.destroyed) stop()
    else socket.pipe(runner).pipe(socket).on('close', stop)

    await once(runner, 'end')
    if (server.listening) next ??= startRunner(exercise, target)
    await next
  }

  const server = net.createServer({ allowHalfOpen: true }, (socket) => {
    socket.on('error', () => {})
    lend(socket).catch((error) => socket.writable && socket.end(`${errorMessage(error)}\n`))
  })
  await listenLocally(server, socketOf(exercise, target))
  void exited.then(async () => {
    server.close()
    const unused = await next?.catch(() => undefined)
    unused?.end()
  })
}
