import type { Exercise } from './exercises'
import { copyDir, isStarted } from './playground'
import { readProgress } from './progress'
import { codeVersion } from './watch'

/** Where a learner stands with an exercise, in the words of its badge. */
export const STANDINGS = {
  new: '',
  started: 'Started',
  passed: 'Passed',
  edited: 'Edited since it passed',
  broken: 'Failing again',
}

export type Standing = keyof typeof STANDINGS

export type Standings = ReturnType<typeof readStandings>

/** Reads the progress once. An exercise counts as done from its first pass on. */
export function readStandings(progress = readProgress()) {
  return {
    isDone: ({ id }: Exercise) => id in progress,

    of(exercise: Exercise): Standing {
      const entry = progress[exercise.id]
      if (!entry) return isStarted(exercise) ? 'started' : 'new'
      if (!entry.lastCheck || !isStarted(exercise)) return 'passed'
      if (entry.lastCheck.code !== codeVersion(copyDir(exercise))) return 'edited'
      return entry.lastCheck.passed ? 'passed' : 'broken'
    },
  }
}
