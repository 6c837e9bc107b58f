// The keeper is the process that starts and stops one embedded PostgreSQL. Each command that uses
// the database keeps a socket open to it, so it sees the last command end, even by being killed.
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import net from 'node:net'
import path from 'node:path'
import { HAS_NAMED_SOCKETS, tryLock } from '../../bootstrap/lock.cjs'
import { removeFile } from '../../bootstrap/remove-file.cjs'
import { errorMessage } from '../../system/errors'
import { removeWithRetry } from '../../system/file-retry'
import { explainFailedWrite } from '../../system/home-error'
import { type Greeting, keeperAddress } from './protocol'
import { superviseServer } from './supervise'

// The keeper exits if no command connects in this time, as when the one that started it is killed.
const FIRST_USER_TIMEOUT = 10_000

async function start(home: string, throwaway: boolean) {
  // For people who want to find this process. No command reads the file.
  writeFileSync(path.join(home, 'keeper.pid'), `${process.pid}\n`)
  return superviseServer(home, throwaway)
}

async function keep(home: string, throwaway: boolean) {
  const address = keeperAddress(home)
  if (!HAS_NAMED_SOCKETS) removeFile(address)
  const listener = net.createServer().listen(address)
  await once(listener, 'listening')

  const server = start(home, throwaway)
  const greeting = server.then<Greeting, Greeting>(
    ({ port }) => ({ port }),
    (error) => ({ error: errorMessage(explainFailedWrite(home, error)) }),
  )

  await new Promise<void>((nobodyLeft) => {
    const users = new Set<net.Socket>()
    const timer = setTimeout(nobodyLeft, FIRST_USER_TIMEOUT)
    process.on('SIGTERM', () => nobodyLeft())

    listener.on('connection', async (socket) => {
      function leave() {
        users.delete(socket)
        if (users.size === 0) nobodyLeft()
        else socket.destroy()
      }
      clearTimeout(timer)
      users.add(socket)
      socket
        .on('error', () => {})
        .on('data', leave)
        .on('close', leave)
      socket.write(`${JSON.stringify(await greeting)}\n`)
    })
  })

  listener.close()
  await server.then(({ stop }) => stop()).catch(() => {})
  // In a read-only folder, a wait for the file would only keep the next keeper from starting.
  await (throwaway ? removeWithRetry(home) : removeWithRetry(path.join(home, 'keeper.pid'), 1000))
}

async function main([home = '', kind]: string[]) {
  const release = await tryLock(`keeper:${home}`)
  // If another keeper has the lock and is shutting down, the command will start a new one later.
  if (release) await keep(home, kind === 'throwaway')
  process.exit(0)
}

void main(process.argv.slice(2))
