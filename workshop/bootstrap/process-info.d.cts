export function processInfo(
  pid: number,
): { name: string; state: string; parent: number } | undefined
export function isRunning(pid: number): boolean
