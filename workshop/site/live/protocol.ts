/*
 * A live pane has three parts. The compare page frames a bridge page, which a relay serves. The
 * bridge frames the app through the same relay, and so shares its origin and can watch it, even
 * when the app's own frame may run no scripts.
 */
import type { Load } from '../apps/panel/loader'
import type { Exchange } from '../session'

/** Identifies a control by tag, accessible name and position, since ids differ between the apps. */
export type Control = { tag: string; name: string; nth: number }

export type Input = { control: Control } & (
  | { type: 'click' | 'dblclick' | 'leave' }
  | { type: 'type'; value: string; data: string | null }
  | { type: 'key'; key: string }
)

/**
 * A step of an experiment, in both apps. A string is `reload`, `open`, `second browser`, `offline`,
 * `online` or the name of a button. `ifShown` names a button that an earlier run may have used up.
 */
export type Step = string | { link: string } | { ifShown: string }

/** From the compare page to a bridge, which answers each with `done`. */
export type Command =
  | ({ type: 'load' } & Pick<Load, 'path' | 'scripts' | 'reason'>)
  | { type: 'repeat'; input: Input; ifShown?: boolean }
  | { type: 'settle' }

/** Bypasses the command queue. `hurry` tells the bridge to stop waiting, because a reload is next. */
export type Notice =
  | { type: 'hurry' | 'resume' }
  | { type: 'exchange'; exchange: Exchange }
  | { type: 'note'; note: string }

/** What the last action has cost so far. */
export type Report = {
  action: string
  path: string
  busy: boolean
  views: Record<string, number>
  exchanges: Exchange[]
  /** Each value that the header's numbers and the page number have shown since just before the action. */
  trails: Record<string, string[]>
  note: string
}

/** From a bridge to the compare page. */
export type BridgeMessage =
  | { type: 'connected' | 'done' }
  | { type: 'input'; input: Input }
  | { type: 'report'; report: Report }
