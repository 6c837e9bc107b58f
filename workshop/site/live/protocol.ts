/*
 * A live pane has three parts. The compare page frames a bridge page, which a proxy serves. The
 * bridge frames the app through the same proxy, and so shares its origin and can watch it, even
 * when the app's own frame may run no scripts.
 */

/** The proxy keeps this path for itself. */
export const BRIDGE_PATH = '/__workbook/'

export type Conditions = { scripts: boolean; slow: boolean; failNextWrite: boolean }

/** One request through the proxy. It is reported when it starts and again when it ends. */
export type Exchange = {
  id: number
  method: string
  path: string
  done: boolean
  status?: number
  /** Both bodies, as compressed on the wire. */
  bytes: number
  failedOnPurpose?: boolean
}

/** Identifies a control by tag, accessible name and position, since ids differ between the apps. */
export type Control = { tag: string; name: string; nth: number }

export type Input = { control: Control } & (
  | { type: 'click' | 'dblclick' | 'leave' }
  | { type: 'type'; value: string; data: string | null }
  | { type: 'key'; key: string }
)

/** From the compare page to a bridge, which answers each with `done`. */
export type Command =
  | { type: 'set'; conditions: Partial<Conditions> }
  | { type: 'visit'; path: string }
  | { type: 'repeat'; input: Input }
  | { type: 'reload' | 'forget' | 'settle' }

/** Bypasses the command queue, and tells the bridge to stop waiting because a reload is next. */
export type Hurry = { type: 'hurry' }

/** What the last action has cost so far. */
export type Report = {
  action: string
  path: string
  busy: boolean
  views: Record<string, number>
  exchanges: Exchange[]
  /** Each value that the header's numbers have shown since just before the action. */
  trails: Record<string, string[]>
  failNextWrite: boolean
  writeFailed: boolean
  note: string
}

/** From a bridge to the compare page. */
export type BridgeMessage =
  | { type: 'connected' | 'done' }
  | { type: 'input'; input: Input }
  | { type: 'report'; report: Report }
