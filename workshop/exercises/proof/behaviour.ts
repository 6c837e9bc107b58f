import { checkApp } from '../check'
import type { Exercise } from '../exercises'
import type { CheckState, Failure } from '../results'
import { formatFailure } from '../terminal'
import { sourcesOf, type Variant } from '../variants'
import type { Attempt } from './order'
import { openProofServer } from './proof-server'

/** Longer than a learner's, so that a start that is only slow does not count as failing. */
const STEP_TIMEOUT = 10_000

export type Verdict = { exercise: Exercise; variant: Variant; summary: string; fault?: string }

/** Without its pictures, which are deleted with the proof's folder. */
const describe = (failure: Failure) => formatFailure({ ...failure, pictures: [] })

export function judge(exercise: Exercise, variant: Variant, { failure }: CheckState): Verdict {
  const verdict = (summary: string, fault?: string) => ({ exercise, variant, summary, fault })

  if (variant === 'solution') {
    return failure ? verdict('fails when solved', describe(failure)) : verdict('passes when solved')
  }
  const [form, reason = ''] =
    variant === 'start'
      ? ['as handed out', exercise.failsWith]
      : ['with a shortcut', exercise.shortcutFailsWith]
  const intended = `    It should fail with: ${reason}`
  if (!failure) return verdict(`passes ${form}`, intended)
  return failure.expected.includes(reason)
    ? verdict(`fails ${form}: ${failure.expected}`)
    : verdict(`fails ${form}, but for another reason`, `${intended}\n${describe(failure)}`)
}

/** Checks variants that can share a server, one after the other. */
export async function proveGroup(
  attempts: Attempt[],
  databaseUrl: string,
  onVerdict: (verdict: Verdict) => void,
) {
  const server = openProofServer(databaseUrl)

  try {
    for (const { exercise, variant } of attempts) {
      const target = await server.load(sourcesOf(exercise, variant))
      const result = await checkApp(exercise, {
        dir: server.dir,
        serve: async () => target,
        skipTypes: true,
        leastTimeout: STEP_TIMEOUT,
      })
      onVerdict(judge(exercise, variant, result))
    }
  } finally {
    await server.close()
  }
}
