import { wantsHelp } from '../system/arguments'
import { startTool } from '../system/run-tool'
import { prepare } from '../runtime/setup'

const HELP = `Usage: npm run typecheck [-- <arguments for tsc>]

Checks the types of all source in one pass. Tests are linted, not type-checked.`

export async function main(args: string[]) {
  if (wantsHelp(args)) return console.log(HELP)
  await prepare()
  const code = await startTool('tsc', args).exited
  if (code === 0) console.log('No type errors.')
  return code
}
