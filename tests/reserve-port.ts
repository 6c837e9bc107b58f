import { isPortFree } from '../workshop/system/ports'

// A port from the operating system's ephemeral range can go to any outgoing connection before a test's
// server binds it. So each worker counts through a range of its own, below that one.
let next = 12_000 + 500 * Number(process.env.TEST_PARALLEL_INDEX ?? 0)

/** A port for a server that starts later. */
export async function reservePort() {
  const port = next++
  return (await isPortFree(port)) ? port : reservePort()
}
