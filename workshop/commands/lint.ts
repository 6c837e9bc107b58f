import { parseArguments, wantsHelp } from '../system/arguments'
import { startTool } from '../system/run-tool'
import { prepare } from '../runtime/setup'

const HELP = `Usage: npm run lint [-- <path>… --fix]

Checks all code with ESLint, layers and import cycles included, and all files with Prettier.
A warning is a failure.

  <path>  Only these files or folders
  --fix   Mend what can be mended`

export async function main(args: string[]) {
  if (wantsHelp(args)) return console.log(HELP)
  const { values, positionals } = parseArguments(
    { args, allowPositionals: true, options: { fix: { type: 'boolean' } } },
    HELP,
  )
  const paths = positionals.length > 0 ? positionals : ['.']
  // The import rules resolve each import to a file, so the generated Prisma client has to exist.
  await prepare()

  const eslint = startTool('eslint', [
    ...['--max-warnings=0', '--no-warn-ignored', '--no-error-on-unmatched-pattern'],
    ...(values.fix ? ['--fix'] : []),
    ...paths,
  ]).exited
  // The two run side by side, unless both would write to the same files.
  if (values.fix) await eslint
  const prettier = startTool('prettier', [
    ...(values.fix ? ['--write', '--list-different'] : ['--check']),
    '--ignore-unknown',
    ...paths,
  ]).exited
  return Math.max(await eslint, await prettier)
}
