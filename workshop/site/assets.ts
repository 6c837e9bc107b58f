import { readFile } from 'node:fs/promises'
import path from 'node:path'
import { HttpError, reply, type Reply } from './http/reply'

const SCRIPT = 'text/javascript; charset=utf-8'

const ASSETS = new Map([
  ['site.css', { type: 'text/css; charset=utf-8', file: 'styles/site.css', read: bundle }],
  ['site.js', { type: SCRIPT, file: 'browser/site.ts', read: bundle }],
  ['bridge.js', { type: SCRIPT, file: 'live/bridge/index.ts', read: bundle }],
  ['icon.svg', { type: 'image/svg+xml', file: 'icon.svg', read: (file: string) => readFile(file) }],
])

/** Bundling takes milliseconds, so there is no build step and no cache to go stale. */
export async function asset(name: string): Promise<Reply> {
  const found = ASSETS.get(name)
  if (!found) throw new HttpError(404, `There is no asset named ${name}.`)
  return reply(found.type, await found.read(path.join(__dirname, found.file)))
}

async function bundle(entry: string): Promise<Uint8Array> {
  const { build } = await import('esbuild')
  const { outputFiles } = await build({ entryPoints: [entry], bundle: true, write: false })
  return Buffer.concat(outputFiles.map((file) => file.contents))
}
