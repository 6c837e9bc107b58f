import { existsSync } from 'node:fs'
import path from 'node:path'
import { parseArguments, wantsHelp } from '../system/arguments'
import { writeCommit } from '../branches/commits'
import { askGit, git } from '../branches/git'
import { type Change, moveBranches } from '../branches/refs'
import { writeLessonTrees } from '../branches/trees'
import { UserError } from '../system/errors'
import { BRANCH_FOLDER, listLessons } from '../catalogue/lessons'
import { ROOT } from '../system/paths'

const HELP = `Usage: npm run branches

Makes a git branch for each lesson, each one commit on top of the one before, from the folders as
they are on disk. On a branch, the workbook holds that one lesson at lessons/${BRANCH_FOLDER}.

It leaves your files alone, and never moves a branch that holds commits of your own.`

function describe({ from, to }: Change): string {
  if (!to) return 'removed'
  if (!from) return 'created'
  return from === to ? 'unchanged' : 'updated'
}

export async function main(args: string[]) {
  if (wantsHelp(args)) return console.log(HELP)
  parseArguments({ args }, HELP)

  if (!existsSync(path.join(ROOT, '.git'))) {
    throw new UserError(
      'This folder is not a git repository of its own. Make it one with: git init',
    )
  }
  // Fails with git's own advice if, say, the repository belongs to another user.
  git(['rev-parse', '--git-dir'])
  const lessons = listLessons()
  if (lessons.some(({ folder }) => folder === BRANCH_FOLDER)) {
    throw new UserError(
      "This is one lesson's branch. Switch to the branch that has all the lessons, and run this there.",
    )
  }

  let parent = askGit(['rev-parse', '--verify', '--quiet', 'HEAD'])
  const wanted = new Map<string, string>()
  for (const { lesson, tree } of writeLessonTrees(lessons, parent)) {
    parent = writeCommit(lesson, tree, parent)
    wanted.set(`lesson/${lesson.folder.replace(/\s+/g, '-')}`, parent)
  }

  for (const change of moveBranches(wanted)) {
    console.log(`  ${describe(change).padEnd(9)}  ${change.branch}`)
  }
  const [first, second] = wanted.keys()
  if (second) console.log(`\nTry: git diff ${first} ${second}\n or: git switch ${second}`)
}
