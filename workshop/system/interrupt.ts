const PATIENCE = 10_000

/** Resolves on Ctrl-C, a closed terminal or `kill`. The caller then has ten seconds to stop. */
export function untilInterrupted(): Promise<void> {
  return new Promise((resolve) => {
    function interrupt() {
      resolve()
      // Leaving early is safe: servers end with this process, and the keeper stops the database.
      setTimeout(() => process.exit(), PATIENCE).unref()
    }
    // `on`, not `once`: under npm, one Ctrl-C arrives from both the terminal and npm.
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, interrupt)
  })
}
