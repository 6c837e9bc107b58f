import { parseArgs } from 'node:util'
import { wantsHelp } from '../system/arguments'
import { UserError } from '../system/errors'
import { assertPortFree, LOOPBACK } from '../system/ports'
import { runStorybook, STORYBOOK_PORT } from '../storybook'

const HELP = `Usage: npm run storybook [-- --port <number> <arguments for storybook dev>]

Serves Storybook at http://localhost:${STORYBOOK_PORT}, with hot reload, until you press Ctrl-C.
It needs no database.`

function readPort(args: string[]): number {
  const options = { port: { type: 'string', short: 'p' } } as const
  const { port = String(STORYBOOK_PORT) } = parseArgs({ args, options, strict: false }).values
  if (typeof port === 'string' && /^\d+$/.test(port) && +port >= 1 && +port <= 65535) return +port
  throw new UserError('--port takes a whole number from 1 to 65535.')
}

export async function main(args: string[]) {
  if (wantsHelp(args)) return console.log(HELP)
  const port = readPort(args)
  await assertPortFree(port, '--port')

  // An option given twice takes its last value, so `args` can override these.
  const defaults = ['--host', LOOPBACK, '--port', String(port), '--exact-port']
  return runStorybook('dev', [...defaults, '--no-open', '--no-version-updates', ...args])
}
