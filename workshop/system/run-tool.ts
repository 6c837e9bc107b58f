import { type ChildOptions, spawnNode } from '../bootstrap/child.cjs'
import { NO_TELEMETRY } from '../bootstrap/no-telemetry.cjs'
import { packageFile, ROOT } from './paths'

const SCRIPTS = {
  eslint: 'eslint/bin/eslint.js',
  jest: 'jest/bin/jest.js',
  next: 'next/dist/bin/next',
  playwright: '@playwright/test/cli.js',
  prettier: 'prettier/bin/prettier.cjs',
  prisma: 'prisma/build/index.js',
  storybook: 'storybook/dist/bin/dispatcher.js',
  // TypeScript 7 checks an app in a fifth of the time. The linter and Next.js need the API of 6.
  tsc: 'typescript-7/bin/tsc',
}

export type Tool = keyof typeof SCRIPTS

/** Starts an installed tool without a shell. `env` adds to this process's environment. */
export function startTool(tool: Tool, args: string[], options: ChildOptions = {}) {
  return spawnNode(packageFile(SCRIPTS[tool]), args, {
    cwd: ROOT,
    ...options,
    env: { ...process.env, ...NO_TELEMETRY, ...options.env },
  })
}

/** Runs a tool until it exits, and returns its output in place of printing it. */
export async function runToolQuietly(tool: Tool, args: string[], env?: ChildOptions['env']) {
  let output = ''
  const code = await startTool(tool, args, { env, onOutput: (text) => (output += text) }).exited
  return { failed: code !== 0, output }
}
