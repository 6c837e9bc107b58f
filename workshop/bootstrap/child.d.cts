export type ChildOptions = {
  cwd?: string
  env?: Record<string, string | undefined>
  /** Receives all that the child prints. Without it, the child shares this terminal. */
  onOutput?: (text: string) => void
  /** Milliseconds for the child to tidy up, after a SIGINT, when this process has gone. */
  grace?: number
}

export type Child = { pid: number; exited: Promise<number>; kill(): void }

/** Runs a Node.js script. It and its own children end when this process does, however that is. */
export function spawnNode(script: string, args: string[], options?: ChildOptions): Child
