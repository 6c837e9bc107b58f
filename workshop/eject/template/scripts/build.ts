import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'

/** Only a build that succeeds writes this. */
const BUILT = '.next/prerender-manifest.json'
const NOT_SOURCE = /^(node_modules|\.next|\.data|\.git|generated|next-env\.d\.ts|.*\.tsbuildinfo)$/

/** A folder's own time changes when a file in it is added or deleted. */
function hasChanged(file: string, since: number): boolean {
  const stats = fs.lstatSync(file)
  if (stats.ctimeMs > since) return true
  const names = stats.isDirectory() ? fs.readdirSync(file) : []
  return names.some((name) => !NOT_SOURCE.test(name) && hasChanged(path.join(file, name), since))
}

export const needsBuild = () => !fs.existsSync(BUILT) || hasChanged('.', fs.statSync(BUILT).mtimeMs)

export async function build(signal: AbortSignal): Promise<void> {
  const [code] = await once(
    spawn('npm run build', { shell: true, stdio: 'inherit', signal }),
    'exit',
  )
  if (code !== 0) throw new Error('The build failed. The cause is above.')
}
