import { spawn } from 'node:child_process'
import { once } from 'node:events'

const STOP_TIMEOUT_MS = 5000

/** Runs a command of Next.js until it ends or `stop` aborts. */
export async function runNext(args: string[], stop: AbortSignal): Promise<void> {
  stop.throwIfAborted()
  const next = spawn(process.execPath, [require.resolve('next/dist/bin/next'), ...args], {
    stdio: 'inherit',
  })
  stop.addEventListener('abort', () => {
    next.kill()
    // Next.js waits for every open request, and a stream may never end.
    setTimeout(() => next.kill('SIGKILL'), STOP_TIMEOUT_MS).unref()
  })
  const [code] = await once(next, 'exit')
  if (!stop.aborted) process.exitCode = code ?? 1
}
