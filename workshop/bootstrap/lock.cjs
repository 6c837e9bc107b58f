// Locks that the operating system holds, and so releases when a process is killed. A lock file
// would remain after a crash, with no reliable way to tell that it is stale.
const { createHash } = require('node:crypto')
const fs = require('node:fs')
const net = require('node:net')
const os = require('node:os')
const path = require('node:path')
const { setTimeout: delay } = require('node:timers/promises')

const HAS_NAMED_SOCKETS = process.platform === 'linux' || process.platform === 'win32'
const O_EXLOCK = 0x20 // macOS and the BSDs; Node.js has no name for it

/** A socket address on this machine that every process derives from the same key. */
function localAddress(key) {
  const name = `state-workbook-${createHash('sha256').update(key).digest('hex').slice(0, 24)}`
  if (process.platform === 'linux') return `\0${name}`
  if (process.platform === 'win32') return `\\\\.\\pipe\\${name}`
  return path.join(os.tmpdir(), name)
}

function lockSocket(address) {
  return new Promise((resolve, reject) => {
    const server = net.createServer((socket) => socket.destroy()).unref()
    server.on('error', (error) =>
      error.code === 'EADDRINUSE' ? resolve(undefined) : reject(error),
    )
    server.listen({ path: address, exclusive: true }, () => resolve(() => void server.close()))
  })
}

function lockFile(file) {
  try {
    const { O_CREAT, O_RDWR, O_NONBLOCK } = fs.constants
    const descriptor = fs.openSync(file, O_CREAT | O_RDWR | O_NONBLOCK | O_EXLOCK)
    return () => fs.closeSync(descriptor)
  } catch (error) {
    if (error.code === 'EAGAIN') return undefined
    throw error
  }
}

/** Returns the function that releases the lock, or undefined if it is held already. */
async function tryLock(key) {
  const address = localAddress(`lock:${key}`)
  return HAS_NAMED_SOCKETS ? lockSocket(address) : lockFile(address)
}

async function withLock(key, work, onWait) {
  let release = await tryLock(key)
  if (!release) onWait?.()
  while (!release) {
    await delay(50)
    release = await tryLock(key)
  }
  try {
    return await work()
  } finally {
    release()
  }
}

module.exports = { HAS_NAMED_SOCKETS, localAddress, tryLock, withLock }
