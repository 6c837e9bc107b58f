import { existsSync } from 'node:fs'
import path from 'node:path'
import { type Environment, openEnvFile } from './env-file'
import { resolvePath, ROOT } from './paths'

export type { Environment }

const SETTINGS =
  /^(PORT|(DIRECT_)?DATABASE_URL|DATABASE_POOL_SIZE|WORKBOOK_HOME|CHROME_PATH|LAUNCH_EDITOR|START_NEXT_LESSON|BETTER_AUTH_(SECRET|URL))$/

let hasToldOfOldHome = false

/** Version 1 expanded no variable, so `$HOME/wb` put the data in a folder that is named `$HOME`. */
function findOldHome(written = ''): string | undefined {
  if (!written.includes('$')) return undefined
  const home = resolvePath(written)
  if (!['secrets', 'progress.json'].some((name) => existsSync(path.join(home, name)))) return

  if (!hasToldOfOldHome) {
    console.error(
      `Your data is in ${home}, so the $ in WORKBOOK_HOME is not read as a variable. To change that, stop every command and move that folder to the place that you meant.`,
    )
  }
  hasToldOfOldHome = true
  return home
}

export function readEnvFile(file: string, environment: Environment = process.env): Environment {
  const { written, read } = openEnvFile(file, SETTINGS)
  const oldHome = environment.WORKBOOK_HOME === undefined && findOldHome(written.WORKBOOK_HOME)
  return read(oldHome ? { ...environment, WORKBOOK_HOME: oldHome } : environment)
}

/** `.env`, overridden by the real environment. An empty variable cancels its line in `.env`. */
export function readEnvironment(): Environment {
  return { ...readEnvFile(path.join(ROOT, '.env')), ...process.env }
}
