import { existsSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { parseArguments, wantsHelp } from '../system/arguments'
import { GUIDE, withCapabilityTable } from '../catalogue/capability-table'
import { UserError } from '../system/errors'
import { isLessonBranch, listLessons } from '../catalogue/lessons'
import { ROOT } from '../system/paths'
import { readTextFile } from '../system/text-file'

const HELP = `Usage: npm run table

Writes the capability table in ${GUIDE} from each lesson's lesson.json.
Run it after you add a lesson or change what one declares.`

export async function main(args: string[]) {
  if (wantsHelp(args)) return console.log(HELP)
  parseArguments({ args }, HELP)

  const lessons = listLessons()
  if (isLessonBranch(lessons)) {
    throw new UserError('The table needs every lesson, and this branch holds only one.')
  }
  const file = path.join(ROOT, GUIDE)
  if (!existsSync(file)) throw new UserError(`There is no ${GUIDE} to write the table into.`)

  const guide = readTextFile(file)
  const updated = withCapabilityTable(guide, lessons)
  if (updated === guide) return console.log(`The table in ${GUIDE} is up to date.`)
  writeFileSync(file, updated)
  console.log(`Wrote the table of ${lessons.length} lessons to ${GUIDE}.`)
}
