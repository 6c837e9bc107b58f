import { parseArguments, wantsHelp } from '../system/arguments'
import { diffFolders } from '../diff'
import { selectFiles } from '../diff/select-files'
import { formatDiff } from '../diff/terminal'
import { UserError } from '../system/errors'
import { readDiffRequest } from '../diff/request'
import { appOf } from '../catalogue/lesson-apps'
import { listLessons } from '../catalogue/lessons'

const HELP = `Usage: npm run diff -- [from] <to> [path] [--minimal]

Shows what changes between two lessons. With one lesson, shows what it changes in the lesson that
it is based on. Files that do the same job are paired across a rename or a change of router.

  [from], <to>  Lessons, such as 2, 02 or 02-use-reducer
  [path]        Only this feature, folder or file, such as cart or features/cart/cart.tsx
  --minimal     Compare their smallest versions

It is in colour on a terminal and plain in a pipe. NO_COLOR and FORCE_COLOR override that.`

export async function main(args: string[]): Promise<void> {
  if (wantsHelp(args)) return console.log(HELP)

  const options = { minimal: { type: 'boolean' } } as const
  const { positionals, values } = parseArguments({ args, options, allowPositionals: true }, HELP)
  const request = readDiffRequest(positionals, listLessons())
  if (!request) throw new UserError(`Name one or two lessons, and at most one path.\n\n${HELP}`)

  const { before, after, path } = request
  const all = diffFolders(appOf(before, values).dir, appOf(after, values).dir)
  const files = selectFiles(all, path)
  if (files.length === 0) {
    const known = all.map((file) => `  ${file.path}`).join('\n')
    const noLesson = positionals.length === 2 ? `There is no lesson "${path}". ` : ''
    throw new UserError(`${noLesson}Neither lesson has "${path}". Their files are:\n${known}`)
  }

  const inside = values.minimal ? '/minimal' : ''
  process.stdout.write(
    formatDiff(files, {
      before: `lessons/${before.folder}${inside}`,
      after: `lessons/${after.folder}${inside}`,
      colour: wantsColour(),
    }),
  )
}

function wantsColour(): boolean {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env
  if (FORCE_COLOR) return !['0', 'false'].includes(FORCE_COLOR)
  return !NO_COLOR && TERM !== 'dumb' && process.stdout.isTTY === true
}
