type HasHeader = (name: string) => unknown

const TOOLING =
  /^\/(__nextjs|__workbook\/|_next\/(webpack-)?hmr|_next\/static\/(development|webpack)\/)/

/** Hot reload and the error overlay. No control touches these, and nothing counts them. */
export const isTooling = (path: string, has: HasHeader) =>
  TOOLING.test(path) || Boolean(has('next-hmr-refresh'))

export const isPrefetch = (has: HasHeader) =>
  ['next-router-prefetch', 'next-router-segment-prefetch', 'purpose'].some((name) => has(name))

/** A stream of events has no end, so nothing waits for one. */
export const isStream = (contentType?: string | null) =>
  /^\s*text\/event-stream\b/i.test(contentType ?? '')

export const isWrite = (method: string) => !['GET', 'HEAD', 'OPTIONS'].includes(method)
