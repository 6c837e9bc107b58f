import os from 'node:os'
import path from 'node:path'
import { realPath } from '../bootstrap/real-path.cjs'

export const ROOT = realPath(path.join(__dirname, '..', '..'))

export const expandHome = (typed: string) => typed.replace(/^~(?=$|[\\/])/, () => os.homedir())

/** A path from a setting, which may be relative to the root or begin with `~`. */
export const resolvePath = (typed: string) => realPath(path.resolve(ROOT, expandHome(typed)))

/** A file of an installed package, whether or not the package exports it. */
export function packageFile(...segments: string[]): string {
  return path.join(ROOT, 'node_modules', ...segments)
}
