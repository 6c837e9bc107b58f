import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { stripVTControlCharacters } from 'node:util'
import { expect } from '@playwright/test'

/** Runs Node.js in a real pseudo-terminal, which `script` provides on Linux and macOS. */
export function startInTerminal(args, cwd, env) {
  const command = [process.execPath, ...args]
  const line = `exec ${command.map((word) => `'${word}'`).join(' ')}`
  const child = spawn(
    'script',
    process.platform === 'darwin' ? ['-q', '/dev/null', ...command] : ['-qec', line, '/dev/null'],
    { cwd, env: { ...process.env, FORCE_COLOR: undefined, ...env } },
  )
  let unread = ''
  child.stdout.setEncoding('utf8').on('data', (text) => (unread += text))
  const plain = () => stripVTControlCharacters(unread).replaceAll('\r', '')
  const exited = once(child, 'exit').then(([code]) => code)

  return {
    exited,
    press: (key) => child.stdin.write(key),

    /** Waits for text that was printed after the last match. */
    async prints(pattern) {
      await expect.poll(plain, { intervals: [25] }).toMatch(pattern)
      const match = pattern.exec(plain())
      unread = plain().slice(match.index + match[0].length)
      return match
    },

    async kill() {
      child.kill('SIGKILL')
      await exited
    },
  }
}
