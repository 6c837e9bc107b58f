import path from 'node:path'
import { z } from 'zod'
import { errorMessage, UserError } from '../system/errors'
import { ROOT } from '../system/paths'
import { readTextFile } from '../system/text-file'

export const KINDS = { build: 'Build it', fix: 'Fix it', further: 'Go further' }

/** What to tell the learner when the test fails. */
const expected = z.string()

const suiteTest = z.union([
  /** A test of tests/e2e, by the name in its `id(…)` tag. */
  z.strictObject({ id: z.string().regex(/^[a-z\d-]+$/), expected }),
  /** A test that has no such tag, by its file and the beginning of its title. */
  z.strictObject({ file: z.string(), title: z.string().min(1), expected }),
])

const exerciseFile = z.strictObject({
  kind: z.enum(['build', 'fix', 'further']),
  /** The file to open first. */
  open: z.string(),
  /** The page to look at first. */
  page: z.string().startsWith('/'),
  /** Files and folders of the lesson to leave out of the copy. */
  remove: z.array(z.string()).default([]),
  suite: z.array(suiteTest).default([]),
  /** Text that the check's "Expected" line must contain when the exercise is unsolved. */
  failsWith: z.string().min(1),
  /** The same for `shortcut/`: a tempting answer that seems to work, and that the task rules out. */
  shortcutFailsWith: z.string().min(1).optional(),
  /** The variant that `shortcut/` is laid over. */
  shortcutOver: z.enum(['start', 'solution']).default('start'),
  /** For each of the lesson's files that an overlay replaces, its hash when the overlay was made. */
  basedOn: z.record(z.string(), z.string()).default({}),
})

export type ExerciseFile = z.infer<typeof exerciseFile>
export type SuiteTest = z.infer<typeof suiteTest>

export function readExerciseFile(file: string): ExerciseFile {
  try {
    return exerciseFile.parse(JSON.parse(readTextFile(file)))
  } catch (error) {
    const cause = error instanceof z.ZodError ? z.prettifyError(error) : errorMessage(error)
    throw new UserError(`${path.relative(ROOT, file)} cannot be used:\n${cause}`)
  }
}
