import { createHash } from 'node:crypto'
import type { Lesson } from '../catalogue/lessons'
import { git } from './git'

const NAME = 'State Workbook'
const EMAIL = 'branches@state-workbook.invalid'

// An amended or rebased commit keeps its message, but no longer fits the seal in it.
function seal(tree: string, parent = ''): string {
  const hash = createHash('sha256').update(`${tree} ${parent}`).digest('hex')
  return `Generated-Seal: ${hash.slice(0, 16)}`
}

/** Nothing in it comes from the clock or the person, so the same tree gives the same commit. */
export function writeCommit(lesson: Lesson, tree: string, parent: string | undefined): string {
  const date = `@${parent ? git(['log', '-1', '--no-show-signature', '--format=%ct', parent]) : 0} +0000`
  const identity = ['AUTHOR', 'COMMITTER'].flatMap((role) => [
    [`GIT_${role}_NAME`, NAME],
    [`GIT_${role}_EMAIL`, EMAIL],
    [`GIT_${role}_DATE`, date],
  ])

  return git(['commit-tree', '--no-gpg-sign', ...(parent ? ['-p', parent] : []), tree], {
    env: Object.fromEntries(identity),
    input: `Lesson ${lesson.id}: ${lesson.title}\n\n${lesson.summary}\n\n${seal(tree, parent)}\n`,
  })
}

export function isGenerated(commit: string): boolean {
  const format = '--format=%T%n%P%n%ce%n%B'
  const [tree = '', parent, committer, ...message] = git([
    'log',
    '-1',
    '--no-show-signature',
    format,
    commit,
  ]).split('\n')
  return committer === EMAIL && message.includes(seal(tree, parent))
}
