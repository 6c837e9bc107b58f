/** Whose state a page shows, and how new it is. */
export type Snapshot = {
  owner: string
  /** The signed-in user's id, or '' for a guest. */
  viewer: string
  /** Differs after each write. Null in a stream's last event, when its session has ended. */
  version: string | null
}

/** An event holds no state: a page that is behind renders again. */
export type StreamEvent = Snapshot & { release?: string }

/** The stream repeats its event this often, so that neither a proxy nor a tab takes it for dead. */
export const HEARTBEAT_MS = 20_000
