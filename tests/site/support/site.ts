import fs from 'node:fs'
import http from 'node:http'
import os from 'node:os'
import path from 'node:path'
import { text } from 'node:stream/consumers'
import { openTestDatabase } from '../../../workshop/runtime/database'
import { appOf, hasMinimal } from '../../../workshop/catalogue/lesson-apps'
import { listLessons } from '../../../workshop/catalogue/lessons'
import { reservePort } from '../../../workshop/system/reserve-port'
import { startProcess } from '../../workshop/support/processes'

const COMMANDS = {
  dev: [path.join('workshop', 'run.mjs'), 'start'],
  prod: ['--require', 'tsx/cjs', path.join(__dirname, 'serve-builds.ts')],
}

/** Runs `npm start` in `root`, on ports that no other running site uses. */
export async function startSite(root, { mode = 'dev', ...settings } = {}) {
  const port = await reservePort(portOffsets(root))
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'workbook site '))
  const database = process.env.TEST_DATABASE_URL ? undefined : await openTestDatabase()
  const child = startProcess(COMMANDS[mode], root, {
    PORT: String(port),
    WORKBOOK_HOME: home,
    START_NEXT_LESSON: 'off',
    ...settings,
    DATABASE_URL: database?.url ?? process.env.TEST_DATABASE_URL,
  })
  await child.prints(/The database is ready/)

  return {
    root,
    port,
    url: `http://localhost:${port}`,
    /** A request exactly as written, which `fetch` would tidy or refuse. */
    request: (target, options = {}) => rawRequest({ port, path: target, ...options }),
    async stop() {
      await child.kill('SIGINT')
      await database?.close()
      fs.rmSync(home, { recursive: true, force: true })
    },
  }
}

function portOffsets(root) {
  return listLessons(root).flatMap((lesson) =>
    [false, hasMinimal(lesson)].map((minimal) => appOf(lesson, { minimal }).portOffset),
  )
}

function rawRequest(options) {
  return new Promise((resolve, reject) => {
    http
      .request({ host: '127.0.0.1', agent: false, ...options }, async (response) => {
        resolve({
          status: response.statusCode,
          headers: response.headers,
          body: await text(response),
        })
      })
      .on('error', reject)
      .end()
  })
}
