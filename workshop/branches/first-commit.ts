import { commitTree } from './commits'
import { git } from './git'

/** Commits the workbook in a new repository. While its files are untracked, `git switch` aborts. */
export function writeFirstCommit(): string {
  git(['add', '.'])
  const commit = commitTree(git(['write-tree']), undefined, 'Add State Workbook\n')
  git(['update-ref', 'HEAD', commit, ''])
  return commit
}
