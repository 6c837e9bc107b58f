import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { test as base, expect as baseExpect } from '@playwright/test'
import { isRunning } from '../../../workshop/bootstrap/process-info.cjs'
import { ROOT } from '../../../workshop/system/paths'
import { serverPid } from './postgres'
import { startProcess } from './processes'

export const expect = baseExpect

/** Waits for a condition, looking often. */
export const eventually = (read) => expect.poll(read, { intervals: [25, 50, 100] })

export const test = base.extend({
  /** An empty folder, with a space in its name as people's have. */
  scratch: async ({}, use) => {
    const folder = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), 'workbook test ')))
    fs.chmodSync(folder, 0o755)
    await use(folder)
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
  },

  /** A WORKBOOK_HOME. Whatever the test did, its database has to stop by itself afterwards. */
  home: async ({ scratch }, use) => {
    const home = path.join(scratch, 'home')
    await use(home)

    await eventually(() => Boolean(serverPid(home)) && isRunning(serverPid(home))).toBe(false)
    const database = path.join(home, 'database')
    if (fs.existsSync(database))
      fs.rmSync(fs.realpathSync(database), { recursive: true, maxRetries: 5 })
  },

  /** Starts a Node.js script with this test's home, and kills it when the test ends. */
  node: async ({ home }, use) => {
    const started = []
    await use((args, { env = {}, cwd = ROOT } = {}) => {
      const child = startProcess(args, cwd, { WORKBOOK_HOME: home, DATABASE_URL: '', ...env })
      started.push(child)
      return child
    })
    await Promise.all(started.map((child) => child.kill()))
  },

  /** Starts one of the workbook's commands. */
  command: async ({ node }, use) => {
    await use((args, options) => node([path.join('workshop', 'run.mjs'), ...args], options))
  },
})
