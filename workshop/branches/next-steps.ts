import { git } from './git'

/** Commands that try two branches out. One to a line, because PowerShell 5 has no `&&`. */
export function nextSteps(first: string, second: string): string {
  const current = git(['branch', '--show-current']) || `--detach ${git(['rev-parse', 'HEAD'])}`
  const hasChanges = git(['status', '--porcelain']) !== ''

  return [
    'Compare two lessons:',
    `  git diff ${first} ${second}`,
    hasChanges ? 'Open one. Commit your changes first, or put them aside:' : 'Open one:',
    ...(hasChanges ? ['  git stash --include-untracked'] : []),
    `  git switch ${second}`,
    'Come back:',
    `  git switch ${current}`,
    ...(hasChanges ? ['  git stash pop'] : []),
  ].join('\n')
}
