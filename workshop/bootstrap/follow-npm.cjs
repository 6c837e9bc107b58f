const { isRunning, processInfo } = require('./process-info.cjs')

/** Ends this process when `npm` is killed. Otherwise it would keep running, and keep its port. */
function followNpm() {
  if (!process.env.npm_lifecycle_event || process.ppid <= 1) return

  // npm runs scripts through `sh`. Debian's stays as our parent; others replace themselves with us.
  const parent = processInfo(process.ppid)
  const ancestors = parent?.name === 'sh' ? [process.ppid, parent.parent] : [process.ppid]

  const timer = setInterval(() => {
    if (ancestors.every(isRunning)) return
    clearInterval(timer)
    process.kill(process.pid, 'SIGTERM')
  }, 200).unref()
}

module.exports = { followNpm }
