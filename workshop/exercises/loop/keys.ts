import { emitKeypressEvents, type Key } from 'node:readline'
import { PassThrough } from 'node:stream'

export const hasTerminal = () => Boolean(process.stdin.isTTY && process.stdout.isTTY)

/** The name of each key that is pressed, in lower case, until Ctrl-C, Ctrl-D or `interrupted`. */
export async function* readKeys(interrupted: Promise<unknown>): AsyncGenerator<string> {
  const { stdin } = process
  const keys = new PassThrough({ objectMode: true })
  const end = () => keys.end()

  // In raw mode Ctrl-C is a key, not a signal.
  function onKey(_text: unknown, { name, ctrl, meta }: Key) {
    if (ctrl && (name === 'c' || name === 'd')) end()
    else if (name && !ctrl && !meta && keys.writable) keys.write(name)
  }

  emitKeypressEvents(stdin)
  stdin.setRawMode(true).on('keypress', onKey).on('end', end).on('error', end).resume()
  void interrupted.then(end)
  try {
    yield* keys
  } finally {
    stdin.setRawMode(false).off('keypress', onKey).off('end', end).off('error', end).pause()
  }
}
