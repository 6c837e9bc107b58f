import { parseArguments, wantsHelp } from '../system/arguments'
import { startTool } from '../system/run-tool'

const HELP = `Usage: npm run format [-- <path>…]

Formats every file, or only these, with Prettier, and lists those that it changed.`

export async function main(args: string[]) {
  if (wantsHelp(args)) return console.log(HELP)
  const { positionals } = parseArguments({ args, allowPositionals: true }, HELP)
  const paths = positionals.length > 0 ? positionals : ['.']
  return startTool('prettier', ['--write', '--list-different', '--ignore-unknown', ...paths]).exited
}
