import { readFileSync } from 'node:fs'
import type { Exercise } from '../exercises'
import { isSolvedByLesson, sourcesOf, type Variant, variantsOf } from '../variants'

export type Attempt = { exercise: Exercise; variant: Variant }

const runsTheLesson = ({ exercise, variant }: Attempt) =>
  variant === 'solution' && isSolvedByLesson(exercise)

/** What a running dev server does not take up: its settings, router and proxy, and the root's `instant`. */
function fixedAtStart({ exercise, variant }: Attempt): string {
  const sources = sourcesOf(exercise, variant)
  const [config, layout] = ['next.config.ts', 'app/layout.tsx']
    .map((file) => sources.get(file))
    .map((source) => source && readFileSync(source, 'utf8'))
  const instant = layout?.match(/^export const instant\b.*/m)?.[0]
  return [config, Boolean(layout), sources.has('proxy.ts'), instant].join()
}

/**
 * Every variant of these exercises, in groups that can share a dev server. The largest group comes
 * first, so that no job is left working alone on a long one at the end.
 */
export function groupByServer(exercises: Exercise[]): Attempt[][] {
  const attempts = exercises
    .flatMap((exercise) => variantsOf(exercise).map((variant) => ({ exercise, variant })))
    // Within a lesson, the variants that are the lesson itself come together, to share a compile.
    .sort(
      (a, b) =>
        a.exercise.lesson.number - b.exercise.lesson.number ||
        Number(runsTheLesson(b)) - Number(runsTheLesson(a)),
    )

  const groups = new Map<string, Attempt[]>()
  for (const attempt of attempts) {
    const key = fixedAtStart(attempt)
    groups.set(key, [...(groups.get(key) ?? []), attempt])
  }
  return [...groups.values()].sort((a, b) => b.length - a.length)
}
