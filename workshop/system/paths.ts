import path from 'node:path'
import { realPath } from '../bootstrap/real-path.cjs'

export const ROOT = realPath(path.join(__dirname, '..', '..'))

/** A file of an installed package, whether or not the package exports it. */
export function packageFile(...segments: string[]): string {
  return path.join(ROOT, 'node_modules', ...segments)
}
