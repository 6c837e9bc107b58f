import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { z } from 'zod'
import { withLock } from '../bootstrap/lock.cjs'
import { UserError } from '../system/errors'
import { renameWithRetry } from '../system/file-retry'
import { explainFailedWrite } from '../system/home-error'
import { readSettings } from '../system/settings'
import { readTextFile } from '../system/text-file'

const VERSION = 1

/** The outcome of an exercise's latest check, and the hash of the code that it checked. */
const lastCheck = z.object({ passed: z.boolean(), code: z.string() })

const entry = z.looseObject({ passedAt: z.iso.datetime(), lastCheck: lastCheck.optional() })

const progressFile = z.looseObject({
  version: z.literal(VERSION),
  exercises: z.record(z.string(), entry),
})

type Progress = z.infer<typeof progressFile>
type LastCheck = z.infer<typeof lastCheck>

const fileIn = (home: string) => path.join(home, 'progress.json')
const noProgress = (): Progress => ({ version: VERSION, exercises: {} })

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** Undefined if the file is damaged. */
function read(file: string): Progress | undefined {
  if (!existsSync(file)) return noProgress()
  const stored = parseJson(readTextFile(file))

  if (z.object({ version: z.number().gt(VERSION) }).safeParse(stored).success) {
    throw new UserError(
      `${file} was written by a newer workbook. Update this one, or set WORKBOOK_HOME to another folder.`,
    )
  }
  return progressFile.safeParse(stored).data
}

/** What is recorded of each exercise that has ever passed, by its id. */
export function readProgress(home = readSettings().home): Progress['exercises'] {
  const progress = read(fileIn(home))
  if (!progress) {
    console.error(`${fileIn(home)} cannot be read. It will be set aside when a check next passes.`)
  }
  return progress?.exercises ?? {}
}

/** A failure is recorded only for an exercise that has passed before, and never erases that pass. */
export function recordCheck(
  id: string,
  check: LastCheck,
  home = readSettings().home,
): Promise<void> {
  const file = fileIn(home)

  return withLock(file, async () => {
    let progress = read(file)
    if (!check.passed && !progress?.exercises[id]) return
    if (!progress) {
      const aside = `${file}.unreadable-${Date.now()}`
      await renameWithRetry(file, aside)
      console.error(`Your progress could not be read, and was set aside as ${aside}.`)
      progress = noProgress()
    }
    const passedAt = new Date().toISOString()
    progress.exercises[id] = { passedAt, ...progress.exercises[id], lastCheck: check }

    // A rename is atomic, so a crash leaves either the old file or the new one.
    mkdirSync(home, { recursive: true })
    writeFileSync(`${file}.new`, `${JSON.stringify(progress, null, 2)}\n`, { flush: true })
    await renameWithRetry(`${file}.new`, file)
  }).catch((error: unknown) => {
    throw explainFailedWrite(home, error)
  })
}
