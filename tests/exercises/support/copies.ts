import fs from 'node:fs'
import path from 'node:path'
import { findExercise } from '../../../workshop/exercises/exercises'
import { sourcesOf, writeApp } from '../../../workshop/exercises/variants'
import { startApp } from '../../../workshop/runtime/servers'
import { ROOT } from '../../../workshop/system/paths'
import { writeFiles } from '../../workshop/support/workbook'
import { test as base } from './sample'

export const test = base.extend({
  /** Serves `files`, or an exercise as it is handed out, from a folder two levels below the root. */
  async serve({ databaseUrl }, provide, { testId }) {
    const dir = path.join(ROOT, 'test-results', `saves-${testId.slice(-8)}`)
    fs.rmSync(dir, { recursive: true, force: true })
    let server

    await provide(async ({ id, files = {} }) => {
      if (id) writeApp(dir, sourcesOf(findExercise(id), 'start'))
      writeFiles(dir, files)
      server = await startApp({ dir, mode: 'dev', databaseUrl })
      return {
        url: server.url,
        solve: () => writeApp(dir, sourcesOf(findExercise(id), 'solution')),
        edit(file, from, to) {
          const text = fs.readFileSync(path.join(dir, file), 'utf8')
          if (!text.includes(from)) throw new Error(`${file} has no "${from}".`)
          writeFiles(dir, { [file]: text.replace(from, to) })
        },
      }
    })
    await server?.stop()
    fs.rmSync(dir, { recursive: true, force: true, maxRetries: 10 })
  },
})
