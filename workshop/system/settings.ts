import { checkDatabaseAddress } from '../../shared/server/database-address'
import { type Environment, readEnvironment } from './environment'
import { errorMessage, UserError } from './errors'
import { expandHome, resolvePath } from './paths'

export type Settings = { port: number; databaseUrl?: string; home: string; chromePath?: string }

export function readSettings(environment: Environment = readEnvironment()): Settings {
  // Windows' `set NAME="value" && …` keeps both the quotes and the space.
  const read = (name: string) =>
    environment[name]
      ?.trim()
      .replace(/^(["'])(.*)\1$/, '$2')
      .trim() || undefined

  checkAddress(read('DIRECT_DATABASE_URL'), 'DIRECT_DATABASE_URL')
  const chromePath = read('CHROME_PATH')
  return {
    port: parsePort(read('PORT') ?? '3000', 'PORT'),
    databaseUrl: checkAddress(read('DATABASE_URL'), 'DATABASE_URL'),
    home: resolvePath(read('WORKBOOK_HOME') ?? '.workbook'),
    chromePath: chromePath && expandHome(chromePath),
  }
}

export function parsePort(typed: string, name: string): number {
  const port = /^\d+$/.test(typed.trim()) ? Number(typed) : 0
  if (port >= 1 && port <= 65535) return port
  throw new UserError(`${name} is "${typed}". It must be a whole number from 1 to 65535.`)
}

function checkAddress(typed: string | undefined, name: string): string | undefined {
  try {
    if (typed) checkDatabaseAddress(typed, name)
    return typed
  } catch (error) {
    throw new UserError(`${errorMessage(error)} If you do not need the setting, unset it.`)
  }
}
