import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import http from 'node:http'
import path from 'node:path'
import { LOOPBACK } from '../../../workshop/system/ports'
import { buildStorybook, STORYBOOK_BUILD } from '../../../workshop/storybook'

// A static site is often hosted below a path, where an absolute URL in the build would break.
const BASE = '/storybook/'

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
}

async function sendFile(request, response) {
  const { pathname } = new URL(request.url, 'http://localhost')
  const file = path.join(STORYBOOK_BUILD, pathname.slice(BASE.length) || 'index.html')
  const body = pathname.startsWith(BASE) ? await readFile(file).catch(() => undefined) : undefined
  response.writeHead(body ? 200 : 404, {
    'content-type': TYPES[path.extname(file)] ?? 'application/octet-stream',
    'cache-control': 'max-age=3600',
  })
  response.end(body)
}

/** Builds and serves Storybook, unless STORYBOOK_URL names one that is running. */
export default async function serveBuild() {
  let server
  if (!process.env.STORYBOOK_URL) {
    if ((await buildStorybook()) !== 0) throw new Error('Storybook could not be built.')
    server = http.createServer(sendFile).listen(0, LOOPBACK)
    await once(server, 'listening')
    process.env.STORYBOOK_URL = `http://${LOOPBACK}:${server.address().port}${BASE}`
  }

  // The specs declare a test for each story as they load, and cannot await a fetch at that point.
  const { entries } = await (await fetch(new URL('index.json', process.env.STORYBOOK_URL))).json()
  process.env.STORYBOOK_ENTRIES = JSON.stringify(
    Object.values(entries).map(({ id, type }) => [id, type]),
  )
  return () => void server?.close()
}
