import type { IncomingMessage, ServerResponse } from 'node:http'
import { PassThrough } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { createGunzip } from 'node:zlib'
import { OWN_PATH, type PageSettings } from '../protocol'

/**
 * In development the Pages Router hides the body until its scripts have run. Production does not,
 * and the lessons compare first paints.
 */
const HIDE_UNTIL_HYDRATED = /<style data-next-hide-fouc[^>]*>.*?<\/style>/

/** Asks for a page in a form that `passPageBack` can rewrite. */
export function askForPage({ headers }: IncomingMessage): void {
  // Avoid a 304: the cached HTML was rewritten for other settings.
  delete headers['if-none-match']
  delete headers['if-modified-since']
  headers['accept-encoding'] = 'gzip'
}

/** Adds the site's script to a framed page, or with JavaScript off removes the page's own. */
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
  await pipeline(answer, decoded, scripts ? addScript(settings) : dropScripts, response)
}

/** What a framed page shows when a control has kept the app's page from it. */
export function noticePage(message: string, settings: PageSettings): string {
  const script = settings.conditions?.scripts ? scriptTag(settings) : ''
  return `<!doctype html>
<html lang="en" data-ready>
<head>${script}<meta name="color-scheme" content="light dark"><title>No page</title></head>
<body style="font: 1rem/1.5 system-ui; margin: 3rem 1.5rem; text-align: center">${message}</body>
</html>`
}

function scriptTag(settings: PageSettings): string {
  const data = encodeURIComponent(JSON.stringify(settings))
  return `<script src="${OWN_PATH}framed.js" data-settings="${data}"></script>`
}

/** Chrome ignores `autofocus` in a frame of another origin, and logs an error for it. */
function deferAutofocus(html: string): string {
  return html.replace(/(<input\b[^>]*\s)autofocus=""/gi, '$1data-autofocus')
}

/** Only the head is held back. The rest streams, as the app sent it. */
function addScript(settings: PageSettings) {
  return async function* (chunks: AsyncIterable<string>) {
    let head: string | undefined = ''

    for await (const chunk of chunks) {
      if (head === undefined) yield deferAutofocus(chunk)
      else if ((head += chunk).includes('</head>')) {
        yield deferAutofocus(head)
          .replace(/<head(\s[^>]*)?>/, `$&${scriptTag(settings)}`)
          .replace(HIDE_UNTIL_HYDRATED, '')
        head = undefined
      }
    }
    if (head) yield head
  }
}

/** The frame's sandbox is what turns JavaScript off. Removing scripts avoids a console error for each. */
async function* dropScripts(chunks: AsyncIterable<string>) {
  let html = ''
  for await (const chunk of chunks) html += chunk

  yield deferAutofocus(html).replace(/<script\b.*?<\/script>|<link\b[^>]*\sas="script"[^>]*>/gs, '')
}
