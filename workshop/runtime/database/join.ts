import { type ChildProcess, spawn } from 'node:child_process'
import { existsSync, lstatSync } from 'node:fs'
import net from 'node:net'
import path from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { realPath } from '../../bootstrap/real-path.cjs'
import { errorMessage, UserError } from '../../system/errors'
import { ROOT } from '../../system/paths'
import { readSecret } from '../../system/secrets'
import { findData } from './data-folder'
import { type Greeting, keeperAddress, PASSWORD_SECRET, USER } from './protocol'
import { serverUrl } from './server'

/** Connects to the keeper. Resolves with undefined if there is none, or it is shutting down. */
function greet(home: string): Promise<{ socket: net.Socket; greeting: Greeting } | undefined> {
  return new Promise((resolve) => {
    const socket = net.connect(keeperAddress(home)).setEncoding('utf8')
    let line = ''
    socket.on('data', (text) => {
      line += text
      if (line.endsWith('\n')) resolve({ socket, greeting: JSON.parse(line) })
    })
    socket.on('error', () => {}).on('close', () => resolve(undefined))
  })
}

function startKeeper(home: string, throwaway: boolean): ChildProcess {
  const script = path.join(__dirname, 'keeper.ts')
  const args = ['--require', 'tsx/cjs', script, home, throwaway ? 'throwaway' : 'lasting']
  // Detached, because other commands may still need the database after this one has gone.
  const keeper = spawn(process.execPath, args, {
    cwd: ROOT,
    detached: true,
    stdio: 'ignore',
    windowsHide: true,
  })
  keeper.unref()
  return keeper
}

async function reachKeeper(home: string, throwaway: boolean) {
  let keeper: ChildProcess | undefined
  for (;;) {
    const reached = await greet(home)
    if (reached) {
      const { socket, greeting } = reached
      if ('port' in greeting) return { socket: socket.unref(), port: greeting.port }
      socket.destroy()
      throw new UserError(greeting.error)
    }
    if (keeper?.exitCode) {
      throw new UserError(`The database could not be started (exit code ${keeper.exitCode}).`)
    }
    if (!keeper || keeper.exitCode === 0 || keeper.signalCode) keeper = startKeeper(home, throwaway)
    await delay(25)
  }
}

/** Connects to the embedded PostgreSQL of `folder`, which is started if no command is using it. */
export async function joinServer(folder: string, throwaway: boolean) {
  const password = await readSecret(folder, PASSWORD_SECRET)
  const home = realPath(folder)
  const database = path.join(home, 'database')
  const isLinked = lstatSync(database, { throwIfNoEntry: false })?.isSymbolicLink()
  if (!throwaway && !isLinked && !existsSync(findData(database)))
    console.error('Creating the database…')

  let closing = false
  async function connect() {
    const link = await reachKeeper(home, throwaway)
    link.socket.on('close', () => {
      if (closing) return
      // The keeper was killed. The next one takes over the server that it left running.
      current = connect()
      current.catch((error) => console.error(errorMessage(error)))
    })
    return link
  }
  let current = connect()

  async function close() {
    closing = true
    const socket = (await current.catch(() => undefined))?.socket
    if (!socket || socket.closed) return
    // If we are the last user, the keeper closes the socket only after it has stopped the server.
    await new Promise((resolve) => socket.ref().once('close', resolve).write('leaving\n'))
  }

  return { url: serverUrl({ user: USER, password }, (await current).port, 'workbook'), close }
}
