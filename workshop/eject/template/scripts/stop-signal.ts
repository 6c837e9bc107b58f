/** Aborts on Ctrl-C, a closed terminal or `kill`. The process then has to end by itself. */
export function stopSignal(): AbortSignal {
  const controller = new AbortController()
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => controller.abort())

  // npm passes a signal only to the shell that runs its script, and some shells then just exit.
  const parent = process.ppid
  if (process.env.npm_lifecycle_event) {
    setInterval(() => process.ppid !== parent && controller.abort(), 250).unref()
  }
  return controller.signal
}
