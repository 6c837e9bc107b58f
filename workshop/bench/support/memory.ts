import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { sum } from '../statistics'

type Process = { pid: number; parent: number; bytes: number }

const WINDOWS_LIST =
  'Get-CimInstance Win32_Process | ForEach-Object { $_.ProcessId, $_.ParentProcessId, ($_.WorkingSetSize -shr 10) -join [char]32 }'

// A small Linux image has no `ps`.
function readFromProc(pid: string): string {
  try {
    const status = readFileSync(`/proc/${pid}/status`, 'utf8')
    return `${pid} ${/PPid:\s+(\d+)/.exec(status)?.[1]} ${/VmRSS:\s+(\d+)/.exec(status)?.[1] ?? 0}`
  } catch {
    // The process ended after /proc was listed.
    return ''
  }
}

/** A line for each process: its id, its parent's, and its resident memory in KiB. */
function listLines(): string[] {
  if (process.platform === 'linux') {
    return readdirSync('/proc').filter(Number).map(readFromProc)
  }
  const output =
    process.platform === 'win32'
      ? execFileSync('powershell', ['-NoProfile', '-Command', WINDOWS_LIST])
      : execFileSync('ps', ['-A', '-o', 'pid=', '-o', 'ppid=', '-o', 'rss='])
  return output.toString().split('\n')
}

/** The resident megabytes of these processes and all their descendants. */
export function memoryOf(...roots: number[]): number {
  const processes = listLines().map((line): Process => {
    const [pid = 0, parent = 0, kibibytes = 0] = line.trim().split(/\s+/).map(Number)
    return { pid, parent, bytes: kibibytes * 1024 }
  })
  // Iterating a Set also visits the items that are added during the loop.
  const family = new Set(roots)
  for (const member of family) {
    for (const { pid, parent } of processes) if (parent === member) family.add(pid)
  }
  return sum(processes.filter(({ pid }) => family.has(pid)).map(({ bytes }) => bytes)) / 1e6
}
