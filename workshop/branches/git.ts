import { spawnSync } from 'node:child_process'
import type { Environment } from '../system/environment'
import { errorCode, UserError } from '../system/errors'
import { ROOT } from '../system/paths'

type Options = { input?: string; env?: Environment }

function run(args: string[], { input, env }: Options) {
  const result = spawnSync('git', args, {
    cwd: ROOT,
    input,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  if (errorCode(result.error) === 'ENOENT')
    throw new UserError('This needs git, which was not found.')
  return result
}

export function git(args: string[], options: Options = {}): string {
  const { status, stdout, stderr } = run(args, options)
  if (status !== 0) throw new UserError(`git ${args[0]} failed:\n${stderr.trim()}`)
  return stdout.trim()
}

/** For a question to which git may answer no. */
export function askGit(args: string[]): string | undefined {
  const { status, stdout } = run(args, {})
  return status === 0 ? stdout.trim() : undefined
}
