import { readFile } from 'node:fs/promises'
import path from 'node:path'
import { bundle } from './http/bundle'
import { HttpError, reply, type Reply } from './http/reply'

const SCRIPT = 'text/javascript; charset=utf-8'

const BUNDLES = new Map([
  ['site.css', { type: 'text/css; charset=utf-8', entry: 'styles/site.css' }],
  ['site.js', { type: SCRIPT, entry: 'browser/site.ts' }],
  ['framed.js', { type: SCRIPT, entry: 'apps/framed/index.ts' }],
  ['bridge.js', { type: SCRIPT, entry: 'live/bridge/index.ts' }],
])

export async function asset(name: string): Promise<Reply> {
  if (name === 'icon.svg') return reply('image/svg+xml', await readFile(path.join(__dirname, name)))

  const found = BUNDLES.get(name)
  if (!found) throw new HttpError(404, `There is no asset named ${name}.`)
  const { contents, hash } = await bundle(path.join(__dirname, found.entry))
  return { status: 200, body: contents, headers: { 'content-type': found.type, etag: `"${hash}"` } }
}
