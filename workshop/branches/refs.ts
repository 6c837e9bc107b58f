import { UserError } from '../system/errors'
import { isGenerated } from './commits'
import { git } from './git'

export type Change = { branch: string; from?: string; to?: string }

function existingBranches() {
  const format = '--format=%(refname:lstrip=2)\t%(objectname)\t%(worktreepath)'
  const lines = git(['for-each-ref', format, 'refs/heads/lesson/']).split('\n').filter(Boolean)
  return lines.map((line) => {
    const [branch = '', commit = '', checkedOutIn] = line.split('\t')
    return { branch, commit, checkedOutIn }
  })
}

/** Points each branch at its commit, all or none, and deletes those of lessons that are gone. */
export function moveBranches(wanted: Map<string, string>): Change[] {
  const changes = new Map<string, Change>(
    [...wanted].map(([branch, to]) => [branch, { branch, to }]),
  )
  const refusals: string[] = []

  for (const { branch, commit, checkedOutIn } of existingBranches()) {
    const to = wanted.get(branch)
    const obstacle = !isGenerated(commit)
      ? `${branch} holds commits of your own. Keep them under another name: git branch -m ${branch} my-${branch}`
      : checkedOutIn &&
        `${branch} is checked out in ${checkedOutIn}. Switch to another branch there.`

    if (commit === to || !obstacle) changes.set(branch, { branch, from: commit, to })
    else if (to) refusals.push(obstacle)
  }
  if (refusals.length > 0) throw new UserError(`No branch was changed.\n${refusals.join('\n')}`)

  // With the old value named, git refuses if someone has committed in the meantime.
  const commands = [...changes.values()].map(({ branch, from, to }) => {
    const ref = `refs/heads/${branch}`
    if (!from) return `create ${ref} ${to}\n`
    return to ? `update ${ref} ${to} ${from}\n` : `delete ${ref} ${from}\n`
  })
  git(['update-ref', '-m', 'npm run branches', '--stdin'], { input: commands.join('') })
  return [...changes.values()]
}
