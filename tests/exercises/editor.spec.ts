import fs from 'node:fs'
import path from 'node:path'
import { expect } from '@playwright/test'
import { greeting, OWN_FILE, test } from './support/sample'

test('a file’s name opens it in the editor, for the site’s own pages and files only', async ({
  workbook,
  page,
}) => {
  test.skip(process.platform === 'win32', 'The editor of this test is a shell script.')
  const inRoot = (name) => path.join(workbook.root, name)
  const site = `http://localhost:${workbook.port}`
  workbook.write({
    [OWN_FILE]: greeting('Mine'),
    'playground/03-1/.env': 'SECRET=1',
    // launch-editor knows how to give this editor a line.
    'editor/code': '#!/bin/sh\necho "$@" >> "$0.log"\n',
    'editor/code.log': '',
    '.env': 'LAUNCH_EDITOR=no-such-editor',
  })
  fs.chmodSync(inRoot('editor/code'), 0o755)
  fs.symlinkSync(inRoot('.env'), inRoot('playground/03-1/link.js'))
  await workbook.start('start').prints(/The database is ready/)

  // As a link from another site, which starts no server.
  await page.goto(`${site}/exercises/03-1`, { referer: 'http://localhost:1/' })
  await page.getByRole('button', { name: OWN_FILE }).click()
  await expect(page.locator('.exercise-file')).toContainText(/no-such-editor.*Set LAUNCH_EDITOR/)

  workbook.write({ '.env': `LAUNCH_EDITOR='${inRoot('editor/code')}'` })
  const open = async (params, options) =>
    (
      await page.request.fetch(`${site}/api/editor`, { method: 'POST', params, ...options })
    ).status()
  const refused = ['.env', '../package.json', 'lessons', 'lessons/../.env', inRoot('package.json')]
  for (const name of ['.env', 'link.js', '../../.env', 'none.js'])
    refused.push(`playground/03-1/${name}`)
  for (const file of refused) expect(await open({ file }), file).toBe(404)
  expect(await open({ file: OWN_FILE, line: '1 --wait' })).toBe(400)
  expect(await open({ file: OWN_FILE }, { headers: { origin: 'http://localhost:1' } })).toBe(403)
  expect(await open({ file: OWN_FILE }, { method: 'GET' })).toBe(405)

  const opened = () => workbook.read('editor/code.log').match(/(?<=a workbook\/).*/g)
  await page.getByRole('button', { name: OWN_FILE }).click()
  await expect.poll(opened).toEqual([`${OWN_FILE}:1:1`])
  await expect(page.locator('.exercise-file')).not.toContainText('LAUNCH_EDITOR')
  expect(await open({ file: 'lessons/current/pages/index.js', line: 4 })).toBe(200)
  await expect.poll(opened).toEqual([`${OWN_FILE}:1:1`, 'lessons/current/pages/index.js:4:1'])
})
