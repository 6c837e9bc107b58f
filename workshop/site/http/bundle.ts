import { statSync } from 'node:fs'
import path from 'node:path'
import { ROOT } from '../../system/paths'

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
