// The process that looks after one embedded PostgreSQL. Each command that needs the database holds
// a socket to it, so it knows when the last one has gone, even if that one was killed.
import { once } from 'node:events'
import { rmSync, writeFileSync } from 'node:fs'
import net from 'node:net'
import path from 'node:path'
import { HAS_NAMED_SOCKETS, tryLock } from '../../bootstrap/lock.cjs'
import { errorMessage } from '../../system/errors'
import { type Greeting, keeperAddress } from './protocol'
import { superviseServer } from './supervise'

// For when the command that started the keeper is killed before it connects.
const FIRST_USER_TIMEOUT = 10_000

async function keep(home: string, throwaway: boolean) {
  // Only for whoever wants to find this process. Nothing depends on the file.
  writeFileSync(path.join(home, 'keeper.pid'), `${process.pid}\n`)
  const address = keeperAddress(home)
  if (!HAS_NAMED_SOCKETS) rmSync(address, { force: true })
  const listener = net.createServer().listen(address)
  await once(listener, 'listening')

  const server = superviseServer(home, throwaway)
  const greeting = server.then<Greeting, Greeting>(
    ({ port }) => ({ port }),
    (error) => ({ error: errorMessage(error) }),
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
  rmSync(path.join(home, 'keeper.pid'), { force: true })
  if (throwaway) rmSync(home, { recursive: true, force: true, maxRetries: 3 })
}

async function main([home = '', kind]: string[]) {
  const release = await tryLock(`keeper:${home}`)
  // Another keeper is at work. If it is leaving, the command that started this one will try again.
  if (release) await keep(home, kind === 'throwaway')
  process.exit(0)
}

void main(process.argv.slice(2))
