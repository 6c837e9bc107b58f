import { readFileSync } from 'node:fs'
import os from 'node:os'
import { packageFile } from '../system/paths'

type Found = { browser: string; postgres: string; seconds: number }

const versionOf = (name: string): string =>
  JSON.parse(readFileSync(packageFile(name, 'package.json'), 'utf8')).version

/** Reads the machine's load before the run. Call the returned function after it, for the full list. */
export function describeConditions(repeats: number) {
  const cores = os.availableParallelism()
  const [load = 0] = os.loadavg()
  if (load > cores / 2) {
    console.error(`The machine is busy (load ${load.toFixed(1)}). Timings will suffer from it.`)
  }

  return ({ browser, postgres, seconds }: Found): Record<string, string> => ({
    Processor: `${os.cpus()[0]?.model.trim() ?? 'Unknown'}, ${cores} cores`,
    Memory: `${Math.round(os.totalmem() / 2 ** 30)} GiB`,
    System: `${os.type()} ${os.arch()}`,
    // Windows has no load average.
    ...(process.platform !== 'win32' && { 'Load before the run': load.toFixed(1) }),
    Software: `Node.js ${process.versions.node}, Next.js ${versionOf('next')}, React ${versionOf('react')}, PostgreSQL ${postgres}, Chromium ${browser}`,
    Repeats: String(repeats),
    'Time taken': `${Math.round(seconds)} s, without the builds`,
  })
}
