/*
 * The inspector has three parts. The probe runs in the app's page, and reads what the browser
 * holds. The observer runs beside the app's server, and reads its SQL and the visitor's rows. The
 * panel runs in the site's page, where it outlives the app's reloads, and joins the two.
 */

/** In order of distance from the screen. */
export const PLACES = [
  'form',
  'component',
  'address',
  'store',
  'cache',
  'storage',
  'cookie',
  'database',
] as const

export type Place = (typeof PLACES)[number]
/** The screen has no box, but its numbers are compared and recorded like a place's. */
export type Holder = Place | 'screen'

export type Json = null | boolean | number | string | Json[] | Contents
export type Contents = { [key: string]: Json }
export type Holdings = Partial<Record<Holder, Contents>>

/** `before` and `after` are previews. One of them is absent if the value was added or removed. */
export type Change = {
  place: Holder
  path: string[]
  name: string
  before?: string
  after?: string
}

export type Kind =
  | 'press'
  | 'load'
  | 'action'
  | 'change'
  | 'write'
  | 'request'
  | 'control'
  | 'sql'
  | 'answer'
  | 'stream'
  | 'render'

/** One line of the timeline. A `press` or a `load` is the heading of the lines after it. */
export type Entry = {
  /** A later entry with the same id replaces this one. */
  id: string
  /** From `Date.now()`, with a fraction that orders the entries of one millisecond. */
  at: number
  kind: Kind
  label: string
  place?: Place
  detail?: string
  changes?: Change[]
  failed?: boolean
  /** An answer names the entry of its request. */
  answers?: string
}

export type Draft = Omit<Entry, 'id' | 'at'> & { id?: string }

/** How the entry of a page's first render begins. */
export const HYDRATION = 'Hydration'

/** The timeline keeps this many entries for each tab, and forgets the oldest. */
export const MAX_ENTRIES = 300

/**
 * A component's state hooks in the order of their calls. A string is the name of the variable,
 * `false` is a hook that is not shown, and `null` stands for a library's hook, with any number.
 */
export type HookList = (string | false | null)[]

/** What the app's source says of its components. React does not know the names of variables. */
export type Outline = {
  /** The app's own components. Several can have one name. */
  components: [name: string, hooks: HookList][]
  /** The components of shared/ui. */
  views: string[]
}

export type Transaction = {
  id: number
  at: number
  label: string
  sql: string
  writes: boolean
  /** It read only what all visitors share, so nothing says whose it is. */
  shared: boolean
}

/** What the observer knows of the visitor who asks. */
export type ServerView = {
  now: number
  outline: Outline
  cookies: Contents
  transactions: Transaction[]
  /** `contents` is left out if the panel already has this version. */
  rows?: { version: string; contents?: Contents }
  problem?: string
}

export type ProbeMessage =
  | { type: 'hello'; at: number }
  | { type: 'report'; holdings: Holdings; entries: Entry[] }
  | { type: 'cookie'; at: number; name: string; value?: Json; refused: boolean }

export type PanelMessage = { type: 'start'; outline: Outline } | { type: 'stop' }
