import path from 'node:path'

/** What the cookies, storage keys and rows of a smallest version begin with. `folder` is its `minimal/`. */
export function minimalAppId(folder: string): string {
  return `${path.basename(path.dirname(folder))}-minimal`
}
