export type StartStep = 'database' | 'server' | 'page'

/** What the site's `/api/apps/…` answers about one app. Its pages and the benchmark both read it. */
export type AppStatus =
  | { state: 'idle' | 'evicted' }
  | { state: 'starting'; step: StartStep }
  | { state: 'ready'; port: number }
  | { state: 'failed'; reason: string; log: string }
