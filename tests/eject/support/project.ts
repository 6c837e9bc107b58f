import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { expect } from '@playwright/test'
import { NO_TELEMETRY } from '../../../workshop/bootstrap/no-telemetry.cjs'
import { findNpmCli } from '../../../workshop/bootstrap/npm-cli.cjs'
import { isRunning } from '../../../workshop/bootstrap/process-info.cjs'
import { ROOT } from '../../../workshop/system/paths'
import { LOOPBACK } from '../../../workshop/system/ports'
import { reservePort } from '../../../workshop/system/reserve-port'

/** What `npm test` adds to the environment, and a person's own terminal would not have. */
const INHERITED =
  /^(npm_config_(legacy_peer|local_prefix|save_)|npm_(package|lifecycle)_|NODE_(ENV|PATH|OPTIONS)$|FORCE_COLOR|WORKBOOK_|BETTER_AUTH_|(DIRECT_)?DATABASE_)/i

function terminalEnvironment() {
  const own = Object.entries(process.env).filter(([name]) => !INHERITED.test(name))
  const ours = path.join(ROOT, 'node_modules')
  const folders = process.env.PATH.split(path.delimiter).filter((dir) => !dir.startsWith(ours))
  return {
    ...Object.fromEntries(own),
    ...NO_TELEMETRY,
    PATH: folders.join(path.delimiter),
  }
}

function signalGroup(pid, signal) {
  try {
    process.kill(-pid, signal)
  } catch (error) {
    if (error.code !== 'ESRCH') throw error
  }
}

/** An ejected project, driven as from a terminal: each command has a process group of its own. */
export function projectIn(folder) {
  const started = []
  const database = path.join(folder, '.data', 'postgres')

  function npm(args, env = {}) {
    const child = spawn(process.execPath, [findNpmCli(), ...args], {
      cwd: folder,
      env: { ...terminalEnvironment(), NO_COLOR: '1', ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: true,
    })
    let output = ''
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
    // The pipes close only when every process that inherited them has ended.
    const finished = once(child, 'close').then(([code]) => ({ code, output }))
    const command = { child, finished, output: () => output }
    started.push(command)
    return command
  }

  /** The process id of the embedded PostgreSQL, or 0. */
  function databasePid() {
    const file = path.join(database, 'data', 'postmaster.pid')
    return fs.existsSync(file) ? parseInt(fs.readFileSync(file, 'utf8')) : 0
  }

  return {
    folder,
    databasePid,
    npm: (args, env?) => npm(args, env).finished,

    async succeeds(...args) {
      const { code, output } = await npm(args).finished
      expect(code, output).toBe(0)
    },

    async serve(script, env = {}) {
      const port = await reservePort()
      // Only `npm start` would listen on every interface.
      const args = ['run', script, ...(script === 'start' ? ['--', '--hostname', LOOPBACK] : [])]
      const { child, finished, output } = npm(args, { PORT: String(port), ...env })
      // A preview builds first.
      await expect
        .poll(() => child.exitCode !== null || /Ready in/.test(output()), { timeout: 300_000 })
        .toBe(true)
      expect(child.exitCode, output()).toBeNull()
      expect(output()).toContain(`Network:       http://${LOOPBACK}:${port}`)
      return {
        url: `http://localhost:${port}`,
        output,
        async pressCtrlC() {
          signalGroup(child.pid, 'SIGINT')
          await expect.poll(() => child.stdout.closed, 'Ctrl-C should end it').toBe(true)
          await finished
        },
      }
    },

    async cleanUp() {
      for (const { child } of started) if (child.stdout.readable) signalGroup(child.pid, 'SIGKILL')
      await Promise.all(started.map(({ finished }) => finished))
      const pid = databasePid()
      if (pid && isRunning(pid)) {
        process.kill(pid, 'SIGQUIT')
        await expect.poll(() => isRunning(pid)).toBe(false)
      }
      // As root, this can be a link to a folder outside the project.
      if (fs.existsSync(database)) fs.rmSync(fs.realpathSync(database), { recursive: true })
    },
  }
}
