import { setImmediate as nextTurn } from 'node:timers/promises'
import launchEditor from 'launch-editor'
import { readEnvironment } from '../../system/environment'
import type { Context } from '../http/context'
import { HttpError, text } from '../http/reply'
import { findEditable } from './editable'

const ADVICE = 'Set LAUNCH_EDITOR in .env to your editor’s command, such as code.'

/** Opens `?file=` in the learner's editor, at `&line=`. */
export async function openInEditor({ url }: Context) {
  const name = url.searchParams.get('file') ?? ''
  const line = url.searchParams.get('line') ?? '1'
  const file = findEditable(name)
  if (!file) throw new HttpError(404, `"${name}" is not one of the workbook’s files.`)
  if (!/^[1-9]\d{0,6}$/.test(line)) throw new HttpError(400, `"${line}" is not a line number.`)

  // The library reads this setting only from the process's own environment.
  const { LAUNCH_EDITOR } = readEnvironment()
  const before = process.env.LAUNCH_EDITOR
  if (LAUNCH_EDITOR) process.env.LAUNCH_EDITOR = LAUNCH_EDITOR

  let failure: string | undefined
  launchEditor(`${file}:${line}`, (_file, cause) => {
    failure = cause ? `The editor did not start: ${cause}` : 'No open editor was found.'
  })
  if (before === undefined) delete process.env.LAUNCH_EDITOR

  // It reports no success, but it reports a missing editor before the next turn of the event loop.
  await nextTurn()
  if (failure) throw new HttpError(503, `${failure} ${ADVICE}`)
  return text(`Opened ${name}.`)
}
