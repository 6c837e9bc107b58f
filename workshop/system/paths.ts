import path from 'node:path'

export const ROOT = path.resolve(__dirname, '..', '..')

/** A file of an installed package, whether or not the package exports it. */
export function packageFile(...segments: string[]): string {
  return path.join(ROOT, 'node_modules', ...segments)
}
