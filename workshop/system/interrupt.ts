/** Resolves on Ctrl-C, a closed terminal or `kill`. The process exits at most `timeout` ms later. */
export function untilInterrupted(timeout = 10_000): Promise<void> {
  return new Promise((resolve) => {
    function interrupt() {
      resolve()
      // A forced exit is safe: servers end with this process, and the keeper stops the database.
      setTimeout(() => process.exit(), timeout).unref()
    }
    // `on`, not `once`: under npm, one Ctrl-C arrives from both the terminal and npm.
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, interrupt)
  })
}
