import type { FieldProblems } from './refusal'

/** The server's response when it did not make a change. */
export type Failure = {
  message: string
  /** The fields at fault, each with its cause. */
  fields?: FieldProblems
  /** What the form held, so that it can be filled again. */
  typed?: Record<string, string>
  /** Whether the cure is to reload the page. The message then offers a button for it. */
  reload?: boolean
}
