import { SourceMap, type SourceMapPayload } from 'node:module'

export const UNMAPPED = 'Bundler’s glue'

/** The package or folder that a source file belongs to. */
export function originOf(source: string): string {
  const file = decodeURIComponent(source)
  if (/node_modules\/(next\/dist\/compiled\/)?(react|react-dom|scheduler)\//.test(file)) {
    return 'React'
  }
  if (/next\/(src|dist)\/client\/(app-dir\/)?link\./.test(file)) return 'next/link'
  if (file.includes('@reduxjs/toolkit/') && file.includes('/query/')) return 'RTK Query'

  const name = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1]
  if (name) return name === 'next' || name === '@swc/helpers' ? 'Next.js' : name
  if (file.includes('[turbopack]') || file.includes('[next]')) return 'Next.js'
  return /\[project\]\/(shared\/(?:ui|domain))\//.exec(file)?.[1] ?? 'The lesson'
}

/** Splits a bundle's text by the package or folder that its source map traces each part to. */
export function splitByOrigin(bundle: string, payload: SourceMapPayload): Map<string, string> {
  const map = new SourceMap(payload)
  const origins = new Map<string, string>()
  const texts = new Map<string, string>()

  bundle.split('\n').forEach((line, row) => {
    for (let column = 0; column < line.length; column++) {
      const entry = map.findEntry(row, column)
      const source = ('originalSource' in entry && entry.originalSource) || ''
      const origin = origins.get(source) ?? (source ? originOf(source) : UNMAPPED)
      origins.set(source, origin)
      texts.set(origin, (texts.get(origin) ?? '') + line[column])
    }
  })
  return texts
}
