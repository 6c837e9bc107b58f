export type ChildOptions = {
  cwd?: string
  env?: Record<string, string | undefined>
  /** Receives all that the child prints. Without it, the child shares this terminal. */
  onOutput?: (text: string) => void
  /** If this process dies, the child gets SIGINT, and SIGKILL this many milliseconds later. */
  grace?: number
}

export type Child = { pid: number; exited: Promise<number>; kill(): void }

/** Runs a Node.js script. It and its children end when this process exits or is killed. */
export function spawnNode(script: string, args: string[], options?: ChildOptions): Child
