import { errorMessage } from '../../system/errors'
import { checkCopy } from '../check-copy'
import type { CheckServer } from '../check-server'
import type { Exercise } from '../exercises'
import { copyDir } from '../playground'
import { formatResult, paint, progressPrinter } from '../terminal'
import { runUntilChanged } from '../watch'

/** Checks the copy at once and after each save, and prints each result. A save stops a running check. */
export function checkOnSave(exercise: Exercise, { serve }: CheckServer, onResult: () => void) {
  const dir = copyDir(exercise)
  let current = new AbortController()
  let stopped = false

  async function check(signal: AbortSignal) {
    console.log(paint('dim', `\n── Checking ${exercise.id} ${'─'.repeat(40)}`))
    const report = await checkCopy(exercise, { serve, signal, onState: progressPrinter() }).then(
      (result) => formatResult(exercise, result),
      (error) => `\nThe check could not run: ${errorMessage(error)}`,
    )
    if (signal.aborted) return
    console.log(report)
    onResult()
  }

  async function run() {
    while (!stopped) {
      current = new AbortController()
      await runUntilChanged(dir, check, current)
    }
  }
  const running = run()

  return {
    again: () => current.abort(),

    async stop() {
      stopped = true
      current.abort()
      await running
    },
  }
}
