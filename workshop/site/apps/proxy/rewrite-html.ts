import type { IncomingMessage, ServerResponse } from 'node:http'
import { PassThrough } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { createGunzip } from 'node:zlib'
import type { PageSettings } from '../protocol'
import { frameHtml, scriptTag } from './frame-html'

/** Asks for a page in a form that `passPageBack` can rewrite. */
export function askForPage({ headers }: IncomingMessage): void {
  // Avoid a 304: the cached HTML was rewritten for other settings.
  delete headers['if-none-match']
  delete headers['if-modified-since']
  headers['accept-encoding'] = 'gzip'
}

export async function passPageBack(
  answer: IncomingMessage,
  response: ServerResponse,
  settings: PageSettings,
): Promise<void> {
  const scripts = settings.conditions?.scripts ?? true
  const { 'content-encoding': encoding, ...headers } = answer.headers
  delete headers['content-length']
  if (!scripts) delete headers.link
  // The app's own tab must not get this copy from the cache.
  response.writeHead(answer.statusCode ?? 502, { ...headers, 'cache-control': 'no-store' })

  const decoded = (encoding === 'gzip' ? createGunzip() : new PassThrough()).setEncoding('utf8')
  await pipeline(answer, decoded, (chunks) => frameHtml(chunks, settings), response)
}

/** What a framed page shows when a control has kept the app's page from it. */
export function noticePage(message: string, settings?: PageSettings): string {
  const script = settings?.conditions?.scripts ? scriptTag(settings) : ''
  return `<!doctype html>
<html lang="en" data-ready>
<head>${script}<meta name="color-scheme" content="light dark"><title>No page</title></head>
<body style="font: 1rem/1.5 system-ui; margin: 3rem 1.5rem; text-align: center">${message}</body>
</html>`
}
