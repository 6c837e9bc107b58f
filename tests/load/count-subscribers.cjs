// Loaded into a server with --require. Logs how many streams are subscribed, whenever that changes.
let last

setInterval(() => {
  const changes = globalThis.workbookChanges
  if (!changes) return
  const owners = changes.eventNames().filter((name) => String(name).includes(':'))
  const count = owners.reduce((sum, owner) => sum + changes.listenerCount(owner), 0)
  if (count !== last) console.log(`process ${process.pid} has ${(last = count)} subscribers`)
}, 10).unref()
