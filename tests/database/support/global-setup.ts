import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { expect } from '@playwright/test'
import { joinServer } from '../../../workshop/runtime/database/join'
import { sql } from '../../workshop/support/postgres'
import { makeDataWithInstalled, programsOf } from './installed-postgres'

/** Gives the stage a server of this machine's own PostgreSQL, such as Debian's, in place of npm's. */
export default async function globalSetup() {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'state-workbook-test-'))
  fs.chmodSync(home, 0o711)
  const bin = await makeDataWithInstalled(home)
  const { url, close } = await joinServer(home, true)

  expect(await programsOf(url), 'The stage should run on the installed PostgreSQL').toBe(bin)
  const [{ server_version }] = await sql(url, 'SHOW server_version')
  console.log(`PostgreSQL ${server_version}, from ${bin}`)
  process.env.TEST_DATABASE_URL = url
  return close
}
