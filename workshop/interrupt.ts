/** Resolves on Ctrl-C, a closed terminal or `kill`. From this call on, stopping is the caller's job. */
export function untilInterrupted(): Promise<void> {
  return new Promise((resolve) => {
    // `on`, not `once`: under npm, one Ctrl-C arrives from both the terminal and npm.
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve())
  })
}
