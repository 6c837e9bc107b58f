import { existsSync } from 'node:fs'
import path from 'node:path'
import { startTool } from '../system/run-tool'
import { checkFolder } from './check-folder'
import type { Failure } from './results'

const MOST_ERRORS = 5
const MOST_LINES_OF_EACH = 4

/** Rewrites tsc's `file(3,7): error TS2322:` as `file:3:7:`, which terminals and editors can open. */
function format(error: string): string {
  const lines = error.trimEnd().split('\n').slice(0, MOST_LINES_OF_EACH)
  return lines.join('\n').replace(/^(.+?)\((\d+),(\d+)\): error TS\d+:/, '$1:$2:$3:')
}

/** The type errors of an app, by its own tsconfig.json. An app without one is plain JavaScript. */
export async function findTypeErrors(
  dir: string,
  signal?: AbortSignal,
): Promise<Failure | undefined> {
  if (signal?.aborted || !existsSync(path.join(dir, 'tsconfig.json'))) return undefined

  let output = ''
  // For one app, a single thread is as quick and takes half the processor time, which the tests need.
  const options = ['--noEmit', '--singleThreaded', '--pretty', 'false']
  const cache = ['--incremental', '--tsBuildInfoFile', path.join(checkFolder(dir), 'tsbuildinfo')]
  const tsc = startTool('tsc', ['--project', dir, ...options, ...cache], {
    onOutput: (text) => (output += text.replaceAll('\r', '')),
  })
  signal?.addEventListener('abort', tsc.kill)
  if ((await tsc.exited) === 0) return undefined

  const errors = output.split(/^(?=\S)/m).filter((error) => error.trim())
  const more = errors.length > MOST_ERRORS ? [`…and ${errors.length - MOST_ERRORS} more.`] : []
  return {
    expected: 'The code should have no type error',
    happened:
      [...errors.slice(0, MOST_ERRORS).map(format), ...more].join('\n') || 'tsc was stopped.',
    buildStep: 'types',
  }
}
