// `node tether.cjs <grace> <script> [arguments]` runs a script for as long as its parent lives.
// Descriptor 3 is a pipe from the parent, which closes however the parent ends, even by SIGKILL.
const Module = require('node:module')
const net = require('node:net')

const grace = Number(process.argv[2])
process.argv.splice(1, 2)

function endGroup() {
  const kill = () => process.kill(-process.pid, 'SIGKILL')
  if (grace === 0) return kill()
  process.on('exit', kill)
  setTimeout(kill, grace)
  process.kill(-process.pid, 'SIGINT')
}

// On Windows, Node.js puts its children in a job object, which kills them when it exits.
if (process.platform !== 'win32') {
  new net.Socket({ fd: 3, writable: false })
    .on('error', () => {})
    .on('close', endGroup)
    .resume()
    .unref()
}

Module.runMain()
