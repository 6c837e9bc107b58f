const { isRunning, processInfo } = require('./process-info.cjs')

/** A killed `npm` leaves its script running, with the port taken. This ends the script too. */
function followNpm() {
  if (!process.env.npm_lifecycle_event || process.ppid <= 1) return

  // Debian's shell stays between npm and the script; others make way for it.
  const parent = processInfo(process.ppid)
  const ancestors = parent?.name === 'sh' ? [process.ppid, parent.parent] : [process.ppid]

  const timer = setInterval(() => {
    if (ancestors.every(isRunning)) return
    clearInterval(timer)
    process.kill(process.pid, 'SIGTERM')
  }, 200).unref()
}

module.exports = { followNpm }
