import type { Context } from '../http/context'
import type { Pool } from './pool'
import type { Relays } from './proxy/relays'

/** What a route that shows or starts apps is given. All requests share `site`. */
export type AppContext = Context & { site: { port: number; pool: Pool; relays: Relays } }
