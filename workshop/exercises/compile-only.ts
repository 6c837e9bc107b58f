/**
 * Has `next dev` compile a route through the `compile_route` tool of its `/_next/mcp` endpoint. An
 * ordinary request would also load the route's modules, which takes ten times as long after a save.
 * False if the route has an issue or the tool gives no answer. Make one call at a time: the server
 * answers on the connection that reached it last.
 */
export async function compilesCleanly(url: string, path: string): Promise<boolean> {
  const params = { name: 'compile_route', arguments: { path } }
  try {
    const response = await fetch(`${url}/_next/mcp`, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        accept: 'application/json, text/event-stream',
      },
      body: JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/call', params }),
      signal: AbortSignal.timeout(60_000),
    })
    const [, event = ''] = /^data: (.+)$/m.exec(await response.text()) ?? []
    return JSON.parse(JSON.parse(event).result.content[0].text).issues.length === 0
  } catch {
    return false
  }
}
