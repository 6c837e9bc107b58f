import { statSync } from 'node:fs'
import path from 'node:path'
import { ROOT } from '../../system/paths'
import type { Reply } from './reply'

type Bundle = { contents: Uint8Array; hash: string; sources: string[]; builtAt: number }

const bundles = new Map<string, Promise<Bundle>>()

/** Bundles a script or a style sheet for the browser, and again only after a source has changed. */
export function bundle(entry: string): Promise<Bundle> {
  const rebuild = () => build(entry)
  const next =
    bundles.get(entry)?.then((last) => (isFresh(last) ? last : rebuild()), rebuild) ?? rebuild()
  bundles.set(entry, next)
  return next
}

export async function bundleReply(entry: string): Promise<Reply> {
  const { contents, hash } = await bundle(entry)
  const type = `text/${entry.endsWith('.css') ? 'css' : 'javascript'}; charset=utf-8`
  return { status: 200, body: contents, headers: { 'content-type': type, etag: `"${hash}"` } }
}

function isFresh({ sources, builtAt }: Bundle): boolean {
  const changedAt = (file: string) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? Infinity
  return sources.every((file) => changedAt(file) < builtAt)
}

async function build(entry: string): Promise<Bundle> {
  const builtAt = Date.now()
  const esbuild = await import('esbuild')
  const { outputFiles, metafile } = await esbuild.build({
    entryPoints: [entry],
    absWorkingDir: ROOT,
    bundle: true,
    write: false,
    metafile: true,
    minify: true,
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
  })
  const [output] = outputFiles
  if (!output) throw new Error(`Bundling ${entry} gave no file.`)

  const sources = Object.keys(metafile.inputs)
    .filter((file) => !file.includes('node_modules/'))
    .map((file) => path.resolve(ROOT, file))
  return { contents: output.contents, hash: output.hash, sources, builtAt }
}
