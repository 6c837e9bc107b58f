import { existsSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { parseArguments, wantsHelp } from '../system/arguments'
import { DOCUMENTS, GUIDE, withTables } from '../catalogue/tables'
import { UserError } from '../system/errors'
import { isLessonBranch, listLessons } from '../catalogue/lessons'
import { ROOT } from '../system/paths'
import { readTextFile } from '../system/text-file'

const HELP = `Usage: npm run table

Writes the lists of lessons and the capability table, in ${DOCUMENTS.join(' and ')}, from each
lesson's lesson.json. Run it after you add a lesson or change what one declares.`

export async function main(args: string[]) {
  if (wantsHelp(args)) return console.log(HELP)
  parseArguments({ args }, HELP)

  const lessons = listLessons()
  if (isLessonBranch(lessons)) {
    throw new UserError('The table needs every lesson, and this branch holds only one.')
  }
  const documents = DOCUMENTS.filter((document) => existsSync(path.join(ROOT, document)))
  if (!documents.includes(GUIDE)) {
    throw new UserError(`There is no ${GUIDE} to write the table into.`)
  }

  for (const document of documents) {
    const file = path.join(ROOT, document)
    const text = readTextFile(file)
    const updated = withTables(document, text, lessons)
    if (updated !== text) writeFileSync(file, updated)
    console.log(
      updated === text
        ? `${document} is up to date.`
        : `Wrote the tables of ${lessons.length} lessons to ${document}.`,
    )
  }
}
