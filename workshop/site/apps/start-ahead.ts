import { type Environment, readEnvironment } from '../../system/environment'
import { UserError } from '../../system/errors'

/** Times in milliseconds. */
export type StartAhead = {
  /** An app is started ahead once the others have had no request for this long. */
  quiet: number
  /** An app counts as in view for this long after a page has asked for its status. */
  inView: number
}

const ON = ['', 'on', '1', 'true', 'yes']
const OFF = ['off', '0', 'false', 'no']

/** False if START_NEXT_LESSON turns it off. */
export function readStartAhead(environment: Environment = readEnvironment()): StartAhead | false {
  const typed = environment.START_NEXT_LESSON ?? ''
  const word = typed.replace(/^[\s"']+|[\s"']+$/g, '').toLowerCase()
  if (ON.includes(word)) return { quiet: 2000, inView: 5000 }
  if (OFF.includes(word)) return false
  throw new UserError(`START_NEXT_LESSON is "${typed}". It must be on or off.`)
}

/** Calls `onQuiet` each time that no work has been under way for `quiet` milliseconds. */
export function watchForQuiet(quiet: number, onQuiet: () => void) {
  let timer: NodeJS.Timeout | undefined
  let underWay = 0

  function end() {
    if (--underWay === 0) timer = setTimeout(onQuiet, quiet).unref()
  }

  return function noteWork(work: Promise<unknown> = Promise.resolve()) {
    clearTimeout(timer)
    underWay++
    work.then(end, end)
  }
}
