/** One event of the stream. It holds no state: a page that is behind reads afresh. */
export type News = {
  owner: string
  /** The signed-in user's id, or '' for a guest. */
  viewer: string
  /** Differs after each change. Null in the last event, when the session has ended. */
  version: string | null
  build?: string
}

/** The stream repeats its news this often, so that neither a proxy nor a tab takes it for dead. */
export const HEARTBEAT_MS = 20_000
