/** What a file is for. Of two files with the same job, those closest in rank are most alike. */
export type Job = { name: string; rank: number }

/** Suffixes of the files that hold a feature's state, ordered so that similar kinds are adjacent. */
const STATE_FILES = 'params address provider reducer atoms store slice api queries actions'.split(
  ' ',
)
const STATE_FILE = new RegExp(`([^/]+)-(${STATE_FILES.join('|')})$`)

/** Files that libraries name differently, by the name of another that does the same job. */
const OTHER_NAMES: Record<string, string> = {
  'store/query-client': 'store/store',
  'store/optimistic': 'workarounds/out-of-order-undo',
  'features/cart/load-catalogue': 'features/cart/use-catalogue',
  // A smallest version keeps everything in app/, and has only the counter.
  'app/store': 'store/store',
  'app/actions': 'app/counter-actions',
}

/** Special files of the Pages Router, with the App Router files that do their work, best first. */
const APP_ROUTER_NAMES: Record<string, string[]> = {
  'pages/_app': ['app/providers', 'app/layout'],
  'pages/_document': ['app/layout'],
  'pages/404': ['app/not-found'],
  'pages/500': ['app/error', 'app/global-error'],
  'pages/_error': ['app/error', 'app/global-error'],
}

export function jobsOf(file: string): Job[] {
  const bare = file.replace(/\.[cm]?[jt]sx?$/, '').replace(/\/\([^/]+\)(?=\/)/g, '')
  const name = OTHER_NAMES[bare] ?? bare

  const [, subject, kind = ''] = STATE_FILE.exec(name) ?? []
  if (subject) return [{ name: `state of ${subject}`, rank: STATE_FILES.indexOf(kind) }]

  const special = APP_ROUTER_NAMES[name]
  if (special) return special.map((name, rank) => ({ name, rank }))

  const route = /^app(.*)\/(?:page|route)$/.exec(name) ?? /^pages(.*?)(?:\/index)?$/.exec(name)
  return [{ name: route ? `route ${route[1]}` : name, rank: 0 }]
}

export function isHomePage(file: string): boolean {
  return /^(app\/page|pages\/index)\.[jt]sx?$/.test(file)
}

/** The group of the files that belong to no one feature: the store, providers and layout. */
export const SETUP = 'setup'

export function listFeatures(files: string[]): string[] {
  return [...new Set(files.flatMap((file) => /^features\/([^/]+)\//.exec(file)?.[1] ?? []))]
}

/** A feature owns its folder, and the pages and API routes that carry its name. */
export function featureOf(file: string, features: string[]): string {
  const name = /^(?:features|(?:app|pages)(?:\/\([^/]+\))?(?:\/api)?)\/([^/.]+)/.exec(file)?.[1]
  return name && features.includes(name) ? name : SETUP
}
