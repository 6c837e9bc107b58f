import { readdirSync, readFileSync } from 'node:fs'
import type { IncomingMessage, ServerResponse } from 'node:http'
import path from 'node:path'
import { ROOT } from '../../system/paths'
import type { App } from '../apps/app'
import { asset } from '../assets'
import { isForeign, localHostname, NOT_OURS } from '../http/guard'
import { reply, send, text, type Reply } from '../http/reply'
import { BRIDGE_PATH, type Conditions } from './protocol'

export type Bridge = {
  app: App
  sitePort: number
  conditions: Conditions
  listeners: Set<ServerResponse>
}

export async function answerBridge(
  bridge: Bridge,
  request: IncomingMessage,
  response: ServerResponse,
) {
  const { pathname, searchParams } = new URL(request.url ?? '', 'http://localhost')
  const route = `${request.method} ${pathname.slice(BRIDGE_PATH.length)}`

  if (route === 'GET ') return send(response, bridgePage(bridge, request))
  if (isForeign(request)) return send(response, text(NOT_OURS, 403))

  switch (route) {
    case 'GET bridge.js':
      return send(response, await asset('bridge.js'))

    case 'GET exchanges':
      response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' })
      response.flushHeaders()
      response.on('close', () => bridge.listeners.delete(response))
      return void bridge.listeners.add(response)

    case 'POST conditions':
      for (const key of ['scripts', 'slow', 'failNextWrite'] as const) {
        if (searchParams.has(key)) bridge.conditions[key] = searchParams.get(key) === 'true'
      }
      return send(response, text('Set.'))

    case 'POST forget':
      response.setHeader('set-cookie', expiredCookies(bridge.app, request))
      return send(response, text('Forgotten.'))

    default:
      return send(response, text('The bridge has nothing at this address.', 404))
  }
}

function bridgePage({ sitePort }: Bridge, request: IncomingMessage): Reply {
  const site = new URL(`http://${localHostname(request)}:${sitePort}`).origin
  const page = reply(
    'text/html; charset=utf-8',
    `<!doctype html>
<html lang="en" data-site="${site}" data-views="${listViews().join(' ')}">
<title>Measured app</title>
<style>
  html, body, iframe { display: block; width: 100%; height: 100%; margin: 0; border: 0; color-scheme: light dark }
</style>
<script type="module" src="${BRIDGE_PATH}bridge.js"></script>`,
  )
  const policy = { 'content-security-policy': `frame-ancestors ${site}` }
  return { ...page, headers: { ...page.headers, ...policy } }
}

/** The names of the components that shared/ui exports. Only these count as views. */
function listViews(): string[] {
  const dir = path.join(ROOT, 'shared', 'ui')
  return readdirSync(dir, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.tsx'))
    .map((file) => readFileSync(path.join(dir, file), 'utf8'))
    .flatMap((code) => code.match(/(?<=^export (?:function|const) )[A-Z][a-z]\w*/gm) ?? [])
}

/** Cookies are shared across ports, so only those named after this app are touched. */
function expiredCookies(app: App, { headers }: IncomingMessage): string[] {
  return (headers.cookie ?? '')
    .split(/;\s*/)
    .map((cookie) => cookie.split('=')[0] ?? '')
    .filter((name) => name.startsWith(`${path.basename(app.dir)}.`))
    .map((name) => `${name}=; Path=/; Max-Age=0`)
}
