import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@playwright/test'
import { tryLock } from '../../workshop/bootstrap/lock.cjs'
import { trimDevCaches } from '../../workshop/runtime/servers/dev-caches'
import { OUTPUT_FOLDER } from '../../workshop/runtime/servers/output-folder'
import { writeFiles } from '../workshop/support/workbook'

test('the least recently used caches go until the rest fit, and nothing else does', async () => {
  const root = test.info().outputPath()
  const output = (app, name) => path.join(app, OUTPUT_FOLDER, name)
  // Oldest first. Each file has 100 bytes.
  const files = {
    code: 'playground/01-1/dev-notes/file',
    result: output('playground/01-1', 'check/file'),
    build: output('lessons/01-a', 'build-1/file'),
    running: output('lessons/03-c', 'dev-1/dev/file'),
    copy: output('playground/01-1', 'dev-1/dev/file'),
    minimal: output('lessons/01-a/minimal', 'dev-1/dev/file'),
    secondServer: output('lessons/02-b', 'dev-2/dev/file'),
    recent: output('lessons/02-b', 'dev-1/dev/file'),
    latest: output('lessons/01-a', 'dev-1/dev/file'),
  }
  for (const [time, file] of Object.values(files).entries()) {
    writeFiles(root, { [file]: 'x'.repeat(100) })
    fs.utimesSync(path.join(root, file), time, time)
  }
  const release = await tryLock(path.join(root, output('lessons/03-c', 'dev-1')))

  await trimDevCaches(root, 300)
  release()

  const kept = Object.keys(files).filter((name) => fs.existsSync(path.join(root, files[name])))
  expect(kept).toEqual(['code', 'result', 'build', 'running', 'recent', 'latest'])
  expect(fs.readdirSync(path.join(root, 'lessons/02-b', OUTPUT_FOLDER))).toEqual(['dev-1'])
})
