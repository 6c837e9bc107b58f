import type { Lesson } from '../../catalogue/lessons'

/** What every route is given. */
export type Context = {
  url: URL
  /** The decoded rest of the path, for a route that ends in `*`. */
  rest: string
  /** Listed for each request, so a new folder shows without a restart. */
  lessons: Lesson[]
  theme?: 'light' | 'dark'
  /** Only a person's own visit may start a server. See `isVisit`. */
  mayStart: boolean
}
