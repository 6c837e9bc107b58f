// Loaded into an app's server. While a request that asks for a slow database is open, each query
// or transaction waits before it gets a connection. The wait is not tied to the request's async
// context, because Next.js runs `use cache` functions outside it.
const { subscribe } = require('node:diagnostics_channel')

/** The delay that each open request has asked for, in milliseconds. */
const delays = new Map()
let patched = false

/** A stream stays open, and would keep the database slow after the control is switched off. */
const isStream = (response) => /^text\/event-stream/i.test(response.getHeader('content-type'))

function patchPool() {
  const { prototype } = require('pg').Pool
  const { connect } = prototype
  prototype.connect = function (...args) {
    for (const response of delays.keys()) if (isStream(response)) delays.delete(response)
    if (delays.size === 0) return connect.apply(this, args)
    const waited = new Promise((resolve) => setTimeout(resolve, Math.max(...delays.values())))
    return waited.then(() => connect.apply(this, args))
  }
  patched = true
}

subscribe('http.server.request.start', ({ request, response }) => {
  // Only the process that serves requests needs pg. It has made no pool before its first one.
  if (!patched) patchPool()

  const delay = Number(request.headers['x-workbook-database-delay'])
  if (!delay) return
  delays.set(response, delay)
  response.on('close', () => delays.delete(response))
})
