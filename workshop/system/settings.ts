import os from 'node:os'
import path from 'node:path'
import { realPath } from '../bootstrap/real-path.cjs'
import { type Environment, readEnvironment } from './environment'
import { UserError } from './errors'
import { ROOT } from './paths'

export type Settings = { port: number; databaseUrl?: string; home: string; chromePath?: string }

export function readSettings(environment: Environment = readEnvironment()): Settings {
  // Windows' `set NAME="value" && …` keeps both the quotes and the space.
  const read = (name: string) =>
    environment[name]
      ?.trim()
      .replace(/^(["'])(.*)\1$/, '$2')
      .trim() || undefined

  const databaseUrl = read('DATABASE_URL')
  const chromePath = read('CHROME_PATH')
  return {
    port: parsePort(read('PORT') ?? '3000', 'PORT'),
    databaseUrl: databaseUrl && parseDatabaseUrl(databaseUrl),
    home: resolvePath(read('WORKBOOK_HOME') ?? '.workbook'),
    chromePath: chromePath && expandHome(chromePath),
  }
}

export function parsePort(typed: string, name: string): number {
  const port = /^\d+$/.test(typed.trim()) ? Number(typed) : 0
  if (port >= 1 && port <= 65535) return port
  throw new UserError(`${name} is "${typed}". It must be a whole number from 1 to 65535.`)
}

function parseDatabaseUrl(typed: string): string {
  // The value stays out of the message, as it may hold a password.
  if (/^postgres(ql)?:\/\//i.test(typed) && URL.canParse(typed.replace('@/', '@localhost/'))) {
    return typed
  }
  throw new UserError(
    'DATABASE_URL is not a PostgreSQL address. Write it as postgresql://user:password@host:5432/database, with any of # / ? in the password percent-encoded, or unset it to use the built-in database.',
  )
}

const expandHome = (typed: string) => typed.replace(/^~(?=$|[\\/])/, () => os.homedir())
const resolvePath = (typed: string) => realPath(path.resolve(ROOT, expandHome(typed)))
