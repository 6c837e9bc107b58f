import os from 'node:os'
import path from 'node:path'
import { assertNewOrEmpty } from '../bootstrap/empty-folder.cjs'
import { appOf } from '../catalogue/lesson-apps'
import { findLesson } from '../catalogue/lessons'
import { makeProject, projectName } from '../eject/project'
import { writeProject } from '../eject/write'
import { parseArguments, wantsHelp } from '../system/arguments'
import { UserError } from '../system/errors'

const HELP = `Usage: npm run eject -- <lesson> <folder> [--minimal]

Writes a lesson as an ordinary Next.js project, with only the files and packages that it uses.

  <lesson>   8, 08, 08-server-actions or lessons/08-server-actions/
  <folder>   A new or empty folder, such as ../my-app. It gives the project its name
  --minimal  Write the lesson's smallest version`

/** A shell leaves `~` as it is inside quotes, and on Windows. */
function resolveFolder(typed: string): string {
  const expanded = typed.replace(/^~(?=$|[\\/])/, () => os.homedir())
  return path.resolve(process.env.INIT_CWD ?? '', expanded)
}

export async function main(args: string[]): Promise<void> {
  if (wantsHelp(args)) return console.log(HELP)

  const options = { minimal: { type: 'boolean' } } as const
  const { positionals, values } = parseArguments({ args, options, allowPositionals: true }, HELP)
  const [lesson, typed, extra] = positionals
  if (!lesson || !typed?.trim()) throw new UserError(`Name a lesson and a folder.\n\n${HELP}`)
  if (extra !== undefined) {
    throw new UserError(`Name one folder. Put a path that has spaces in quotes.\n\n${HELP}`)
  }

  const app = appOf(findLesson(lesson), values)
  const folder = resolveFolder(typed)
  assertNewOrEmpty(folder)
  await writeProject(folder, await makeProject(app, projectName(folder)))

  const shown = typed.startsWith('~') ? folder : typed
  const cd = /^[\w./\\:-]+$/.test(shown) ? shown : `"${shown}"`
  console.log(`Wrote ${app.name} to ${folder}. Next:\n\n  cd ${cd}\n  npm install\n  npm run dev`)
}
