import { createHash } from 'node:crypto'
import type { Lesson } from '../catalogue/lessons'
import { git } from './git'

const NAME = 'State Workbook'
const EMAIL = 'branches@state-workbook.invalid'

// A hash of the tree and parent, kept in the message. Amending or rebasing the commit changes them
// but not the message, which is how `isGenerated` recognises a user's work.
function seal(tree: string, parent = ''): string {
  const hash = createHash('sha256').update(`${tree} ${parent}`).digest('hex')
  return `Generated-Seal: ${hash.slice(0, 16)}`
}

/** Uses neither the clock nor the user's identity, so the same tree gives the same commit. */
export function commitTree(tree: string, parent: string | undefined, message: string): string {
  const date = `@${parent ? git(['log', '-1', '--no-show-signature', '--format=%ct', parent]) : 0} +0000`
  const identity = ['AUTHOR', 'COMMITTER'].flatMap((role) => [
    [`GIT_${role}_NAME`, NAME],
    [`GIT_${role}_EMAIL`, EMAIL],
    [`GIT_${role}_DATE`, date],
  ])

  return git(['commit-tree', '--no-gpg-sign', ...(parent ? ['-p', parent] : []), tree], {
    env: Object.fromEntries(identity),
    input: message,
  })
}

export function writeCommit(lesson: Lesson, tree: string, parent: string): string {
  const message = `Lesson ${lesson.id}: ${lesson.title}\n\n${lesson.summary}\n\n${seal(tree, parent)}\n`
  return commitTree(tree, parent, message)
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
