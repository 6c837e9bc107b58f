import { readFile } from 'node:fs/promises'
import path from 'node:path'
import { bundleReply } from './http/bundle'
import { HttpError, reply, type Reply } from './http/reply'

export async function asset(name: string): Promise<Reply> {
  if (name === 'icon.svg') return reply('image/svg+xml', await readFile(path.join(__dirname, name)))
  if (name === 'site.css') return bundleReply(path.join(__dirname, 'styles', 'site.css'))
  if (name === 'site.js') return bundleReply(path.join(__dirname, 'browser', 'site.ts'))
  throw new HttpError(404, `There is no asset named ${name}.`)
}
