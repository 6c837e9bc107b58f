import type { Lesson } from '../catalogue/lessons'
import type { Pool } from './apps/pool'
import type { Relays } from './apps/proxy/relays'
import type { Checks } from './exercises/checks'

/** The state that all requests share. */
export type Site = { port: number; pool: Pool; checks: Checks; relays: Relays }

/** What a route is given. */
export type Context = {
  site: Site
  url: URL
  /** The decoded rest of the path, for a route that ends in `*`. */
  rest: string
  /** Listed for each request, so a new folder shows without a restart. */
  lessons: Lesson[]
  theme?: 'light' | 'dark'
  /** Only a person's own visit may start a server. See `isVisit`. */
  mayStart: boolean
}
