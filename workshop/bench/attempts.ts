import { stripVTControlCharacters } from 'node:util'
import { errorMessage } from '../system/errors'
import { PATIENCE_MS } from './support/wait'

type Named = { name: string }
export type Attempts = ReturnType<typeof createAttempts>

/**
 * Runs the steps of one measure. An app whose step fails or hangs is reported and left out of the
 * later steps, and the other apps go on.
 */
export function createAttempts(
  onFailure: (name: string, cause: string) => void,
  timeoutMs = 3 * PATIENCE_MS,
) {
  const failed = new Set<string>()

  async function attempt<Result>(name: string, work: () => Promise<Result>) {
    if (failed.has(name)) return undefined
    let timer: NodeJS.Timeout | undefined
    const hung = new Promise<never>((_, reject) => {
      timer = setTimeout(reject, timeoutMs, new Error(`No result in ${timeoutMs / 1000} s.`))
    })
    try {
      return await Promise.race([work(), hung])
    } catch (error) {
      failed.add(name)
      onFailure(name, stripVTControlCharacters(errorMessage(error)))
      return undefined
    } finally {
      clearTimeout(timer)
    }
  }

  /** Only for work that is not timed. The results keep the order of `items`. */
  async function twoAtOnce<Item extends Named, Result>(
    items: Item[],
    work: (item: Item) => Promise<Result>,
  ) {
    const results: (Result | undefined)[] = []
    const waiting = items.entries()
    async function takeTurns() {
      for (const [index, item] of waiting)
        results[index] = await attempt(item.name, () => work(item))
    }
    await Promise.all([takeTurns(), takeTurns()])
    return results.filter((result) => result !== undefined)
  }

  return { attempt, twoAtOnce }
}
