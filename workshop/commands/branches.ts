import { existsSync } from 'node:fs'
import path from 'node:path'
import { parseArguments, wantsHelp } from '../system/arguments'
import { writeCommit } from '../branches/commits'
import { writeFirstCommit } from '../branches/first-commit'
import { askGit, git } from '../branches/git'
import { nextSteps } from '../branches/next-steps'
import { type Change, moveBranches } from '../branches/refs'
import { writeLessonTrees } from '../branches/trees'
import { UserError } from '../system/errors'
import { ancestorsOf } from '../catalogue/graph'
import { BRANCH_FOLDER, type Lesson, listLessons } from '../catalogue/lessons'
import { ROOT } from '../system/paths'

const HELP = `Usage: npm run branches

Makes a git branch for each lesson, from the folders as they are on disk. Each is one commit on top
of the lesson that it follows. On a branch, the workbook holds that one lesson at lessons/${BRANCH_FOLDER}.

It leaves your files alone, and never moves a branch that holds commits of your own. In a
repository with no commit yet, it first commits the workbook to the current branch.`

function describe({ from, to }: Change): string {
  if (!to) return 'removed'
  if (!from) return 'created'
  return from === to ? 'unchanged' : 'updated'
}

function findHead(): string {
  const existing = askGit(['rev-parse', '--verify', '--quiet', 'HEAD'])
  if (existing) return existing

  const commit = writeFirstCommit()
  const branch = git(['branch', '--show-current'])
  console.log(`This repository had no commit, so the workbook was committed to ${branch}.`)
  return commit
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

  const head = findHead()
  const depth = (lesson: Lesson) => ancestorsOf(lesson, lessons).length
  const parentsFirst = [...lessons].sort((a, b) => depth(a) - depth(b))
  const commits = new Map<string, string>()
  for (const { lesson, tree } of await writeLessonTrees(parentsFirst, head)) {
    const parent = lesson.follows ? commits.get(lesson.follows) : undefined
    commits.set(lesson.folder, writeCommit(lesson, tree, parent ?? head))
  }
  const wanted = new Map(
    [...commits]
      .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))
      .map(([folder, commit]) => [`lesson/${folder.replace(/\s+/g, '-')}`, commit]),
  )

  for (const change of moveBranches(wanted)) {
    console.log(`  ${describe(change).padEnd(9)}  ${change.branch}`)
  }
  const [first, second] = wanted.keys()
  if (first && second) console.log(`\n${nextSteps(first, second)}`)
}
