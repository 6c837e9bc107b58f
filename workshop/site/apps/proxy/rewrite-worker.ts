import type { IncomingMessage, ServerResponse } from 'node:http'
import path from 'node:path'
import { pipeline } from 'node:stream/promises'
import { bundle } from '../../http/bundle'
import { passBack } from './forward'

const SCRIPT = path.join(__dirname, '..', 'worker', 'index.ts')

export const isWorkerScript = ({ headers }: IncomingMessage) =>
  headers['service-worker'] === 'script'

/** Asks for a worker's script in a form that `passWorkerBack` can add to. */
export function askForWorker({ headers }: IncomingMessage): void {
  delete headers['if-none-match']
  delete headers['if-modified-since']
  headers['accept-encoding'] = 'identity'
}

/** Puts the site's script before that of an app's service worker. */
export async function passWorkerBack(answer: IncomingMessage, response: ServerResponse) {
  if (answer.statusCode !== 200) return passBack(answer, response)
  const { contents } = await bundle(SCRIPT)
  // Without these, the app's own server could later confirm this copy with a 304.
  const { etag: _etag, 'last-modified': _modified, ...headers } = answer.headers
  delete headers['content-length']

  response.writeHead(200, { ...headers, 'cache-control': 'no-store' })
  // In a block, its "use strict" is not the app's. On one line, it keeps the app's line numbers.
  response.write(`{${Buffer.from(contents).toString().trim()}}`)
  await pipeline(answer, response)
}
