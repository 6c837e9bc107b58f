const { readFileSync } = require('node:fs')

/** A process's name, state and parent. Undefined on systems other than Linux. */
function processInfo(pid) {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8')
    const [, name, state, parent] = /\((.*)\) (\S) (\d+)/.exec(stat)
    return { name, state, parent: Number(parent) }
  } catch {
    return undefined
  }
}

function isRunning(pid) {
  try {
    process.kill(pid, 0)
  } catch (error) {
    if (error.code !== 'EPERM') return false
  }
  // In a container nothing may reap a killed process, and a zombie still accepts signals.
  return processInfo(pid)?.state !== 'Z'
}

module.exports = { processInfo, isRunning }
