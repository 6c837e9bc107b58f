import { EventEmitter, once } from 'node:events'
import { startRelay as startTcpRelay } from '../workshop/contract/probes/relay'

/** A relay to the test database, which a test can take down, stall and bring back. */
export async function startRelay(databaseUrl = process.env.TEST_DATABASE_URL) {
  const events = new EventEmitter().setMaxListeners(0)
  /** What is wrong with the network now. */
  let faults = {}

  function gateFor(client) {
    if (faults.isDown) return void client.destroy()
    // No connection opens during a stall, so a cancel request is lost too.
    if (faults.isSilent || faults.stall?.clients.size > 0) {
      return void events.once('recovered', () => client.destroy())
    }

    return (chunk, direction) => {
      const { isSilent, isSlow, stall } = faults
      if (direction === 'requests' && chunk.length > 0) {
        if (stall && chunk.includes(stall.text)) stall.clients.add(client)
        events.emit('request', chunk)
      }
      const isStalled = stall?.clients.has(client) && stall.directions.includes(direction)
      if (isSilent || isSlow || isStalled) return once(events, 'recovered')
    }
  }

  const target = new URL(databaseUrl)
  target.port ||= '5432'
  const { url, disconnect, close } = await startTcpRelay(target.href, { gateFor })

  /** Delivers all that was held, as a network does when it recovers. */
  function recover() {
    faults = { isDown: faults.isDown }
    events.emit('recovered')
  }

  function restart(isDown) {
    disconnect()
    faults = { isDown }
  }

  return {
    url,
    takeDown: () => restart(true),
    /** Connections stay open, and nothing passes through them. */
    fallSilent: () => (faults.isSilent = true),
    /** Holds all traffic, of new connections too, until `recover`. Resolves at the first request. */
    slowDown() {
      faults.isSlow = true
      return once(events, 'request')
    },
    /** Holds 'requests', 'answers' or both, on each connection, from its first request with `text`. */
    stallAt: (text, ...directions) => (faults.stall = { text, directions, clients: new Set() }),
    recover,
    bringBack: () => restart(false),
    close,
  }
}
