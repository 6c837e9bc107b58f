export const MAX_RUNNING = 4

export const STEPS = {
  database: 'Starting the database',
  server: 'Starting Next.js',
  page: 'Compiling the first page',
}

export type Step = keyof typeof STEPS

export type AppStatus =
  | { state: 'idle' | 'evicted' }
  | { state: 'starting'; step: Step }
  | { state: 'ready'; port: number }
  | { state: 'failed'; reason: string; log: string }
