import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { z } from 'zod'
import { withLock } from '../bootstrap/lock.cjs'
import { UserError } from '../system/errors'
import { renameWithRetry } from '../system/file-retry'
import { readSettings } from '../system/settings'
import { readTextFile } from '../system/text-file'

const VERSION = 1

const progressFile = z.looseObject({
  version: z.literal(VERSION),
  exercises: z.record(z.string(), z.looseObject({ passedAt: z.iso.datetime() })),
})

type Progress = z.infer<typeof progressFile>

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

/** The ids of the exercises whose check has passed. */
export function readPassed(home = readSettings().home): Set<string> {
  const progress = read(fileIn(home))
  if (!progress) {
    console.error(`${fileIn(home)} cannot be read. It will be set aside when a check next passes.`)
  }
  return new Set(Object.keys(progress?.exercises ?? {}))
}

export function recordPass(id: string, home = readSettings().home): Promise<void> {
  const file = fileIn(home)

  return withLock(file, async () => {
    let progress = read(file)
    if (!progress) {
      const aside = `${file}.unreadable-${Date.now()}`
      await renameWithRetry(file, aside)
      console.error(`Your progress could not be read, and was set aside as ${aside}.`)
      progress = noProgress()
    }
    progress.exercises[id] ??= { passedAt: new Date().toISOString() }

    // A rename is atomic, so a crash leaves either the old file or the new one.
    mkdirSync(home, { recursive: true })
    writeFileSync(`${file}.new`, `${JSON.stringify(progress, null, 2)}\n`, { flush: true })
    await renameWithRetry(`${file}.new`, file)
  })
}
