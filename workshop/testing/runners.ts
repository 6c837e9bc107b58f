import { existsSync, readFileSync } from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { removeFile } from '../bootstrap/remove-file.cjs'
import type { Environment } from '../system/environment'
import { errorMessage } from '../system/errors'
import type { Lesson } from '../catalogue/lessons'
import { ROOT } from '../system/paths'
import { startTool, type Tool } from '../system/run-tool'
import { buildApp } from '../runtime/servers'
import { SUITE_STAGES } from './plan'
import { readJestReport, readPlaywrightReport } from './reports'
import type { Counts } from './summary'

// Time for a runner to stop its browsers and servers after Ctrl-C.
const GRACE = 5000

async function run<Report>(
  tool: Tool,
  args: string[],
  env: Environment,
  reportFile: string,
  count: (report: Report) => Counts,
): Promise<Counts> {
  const code = await startTool(tool, args, { env, grace: GRACE }).exited
  const counts = existsSync(reportFile)
    ? count(JSON.parse(readFileSync(reportFile, 'utf8')))
    : { passed: 0, failed: 0, skipped: 0 }
  // A runner that fails outside any test, say in its configuration, has still failed.
  return { ...counts, failed: Math.max(counts.failed, code === 0 ? 0 : 1) }
}

export function runJest(args: string[], env: Environment, scratch: string): Promise<Counts> {
  const file = path.join(scratch, 'unit.json')
  const all = ['--json', `--outputFile=${file}`, ...args]
  return run('jest', all, { ...env, NODE_ENV: 'test' }, file, readJestReport)
}

export function runPlaywright(stage: string, args: string[], env: Environment): Promise<Counts> {
  // The report stays, for the time that each test took.
  const file = path.join(ROOT, 'test-results', `${stage}.json`)
  removeFile(file)
  const all = [
    'test',
    `--config=${SUITE_STAGES.includes(stage) ? ROOT : path.join(ROOT, 'tests', stage)}`,
    // Playwright empties this folder, so each stage has its own.
    `--output=${path.join(ROOT, 'test-results', stage)}`,
    // This path is relative, because a comma in the workbook's own would split the list.
    '--add-reporter=json,./workshop/testing/select-tests.ts',
    ...args,
  ]
  const withReport = { ...env, PLAYWRIGHT_JSON_OUTPUT_FILE: file }
  return run('playwright', all, withReport, file, readPlaywrightReport)
}

/** A build is no test, so it counts only when it fails. */
export async function runBuilds(lessons: Lesson[]): Promise<Counts> {
  const waiting = [...lessons]
  let failed = 0

  async function work() {
    for (let lesson = waiting.shift(); lesson; lesson = waiting.shift()) {
      try {
        await buildApp(lesson.dir)
        console.log(`  ${lesson.folder} is built`)
      } catch (error) {
        console.error(errorMessage(error))
        failed++
      }
    }
  }

  await Promise.all(Array.from({ length: Math.min(os.availableParallelism(), 3) }, work))
  return { passed: 0, failed, skipped: 0 }
}
