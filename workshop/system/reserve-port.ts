import { tryLock } from '../bootstrap/lock.cjs'
import { isPortFree } from './ports'

// The operating system gives none of these to an outgoing connection or to a server that asks for
// port 0, and the built-in PostgreSQL starts above them.
const FIRST = 12_000
const LAST = 19_999

async function reserveAll(ports: number[]): Promise<boolean> {
  const releases: (() => void)[] = []
  for (const port of ports) {
    const release = await tryLock(`port:${port}`)
    if (release) releases.push(release)
    if (!release || !(await isPortFree(port))) {
      for (const undo of releases) undo()
      return false
    }
  }
  return true
}

/**
 * A port for a server that cannot take port 0, because it has to know its port beforehand or to
 * restart on it. No other caller on this machine gets it, or the ports at `offsets` above it, until
 * this process ends.
 */
export async function reservePort(offsets: number[] = []): Promise<number> {
  const all = [...new Set([0, ...offsets])]
  for (let port = FIRST; port + Math.max(...all) <= LAST; port++) {
    if (await reserveAll(all.map((offset) => port + offset))) return port
  }
  throw new Error(`No port from ${FIRST} to ${LAST} is free.`)
}
