import { existsSync, statSync } from 'node:fs'
import path from 'node:path'
import { parse } from 'dotenv'
import { UserError } from './errors'
import { ROOT } from './paths'
import { readTextFile } from './text-file'

export type Environment = Record<string, string | undefined>

const SETTING =
  /^(PORT|(DIRECT_)?DATABASE_URL|WORKBOOK_HOME|CHROME_PATH|START_NEXT_LESSON|BETTER_AUTH_(SECRET|URL))\b/i

export function readEnvFile(file: string): Environment {
  if (!existsSync(file) || statSync(file).isDirectory()) return {}

  const text = readTextFile(file)
  if (text.includes('\0')) throw new UserError('.env is not readable text. Save it as UTF-8.')

  const values: Environment = {}
  for (const [name, value] of Object.entries(parse(text))) {
    if (!SETTING.test(name)) values[name] = value
    // Inside quotes, dotenv turns the \n of C:\new into a newline. No setting has one, so undo that.
    else values[name.toUpperCase()] = value.replaceAll('\n', '\\n').replaceAll('\r', '\\r')
  }

  // dotenv skips a malformed line silently, so report those that name one of our settings.
  text.split('\n').forEach((line, index) => {
    const name = SETTING.exec(
      line.trim().replace(/^(export|set)\s+|^\$env:/i, ''),
    )?.[0].toUpperCase()
    if (!name) return
    const where = `Line ${index + 1} of .env`
    if (values[name] === undefined) throw new UserError(`${where} should read ${name}=value.`)
    if (values[name].includes('\uFFFD')) {
      throw new UserError(`${where} has a character in an old encoding. Save the file as UTF-8.`)
    }
  })
  return values
}

/** `.env`, overridden by the real environment. An empty variable cancels its line in `.env`. */
export function readEnvironment(): Environment {
  return { ...readEnvFile(path.join(ROOT, '.env')), ...process.env }
}
