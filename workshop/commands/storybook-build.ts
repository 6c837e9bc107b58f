import { wantsHelp } from '../system/arguments'
import { buildStorybook, runStorybook } from '../storybook'

const HELP = `Usage: npm run storybook:build [-- <arguments for storybook build>]

Builds Storybook as a static site in storybook-static/, unless that is up to date.
With arguments, such as --output-dir <folder>, it always builds.`

export async function main(args: string[]) {
  if (wantsHelp(args)) return console.log(HELP)
  return args.length > 0 ? runStorybook('build', args) : buildStorybook()
}
