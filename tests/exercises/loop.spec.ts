import { expect } from '@playwright/test'
import { reservePort } from '../../workshop/system/reserve-port'
import { EXERCISE, greeting, OWN_FILE, test } from './support/sample'

const OTHER_PAGE = 'playground/03-1/pages/other.js'

test('a learner starts, is told what is wrong at each step, and passes', async ({ workbook }) => {
  const served = workbook.start('exercise', '3-1', '--port', String(await reservePort()))
  const [, url] = await served.prints(/See +(\S+)/)
  expect(served.output()).toMatch(/Make the page say hello[^]*Edit +playground.03-1.greeting\.js/)
  expect(await (await fetch(url)).text()).toContain('Nothing yet')

  const watching = workbook.start('check', '03-1', '--watch')
  await watching.prints(
    /Expected +The heading should say hello\n +Happened +[^]*Nothing yet[^]*Waiting/,
  )
  // No test opens this page, and none runs.
  workbook.write({ [OTHER_PAGE]: "export { default } from '../missing'\n" })
  await watching.prints(
    /types…\n\n +Expected +\/other should compile[^]*resolve '\.\.\/missing'[^]*not pass yet/,
  )
  workbook.write({ [OTHER_PAGE]: 'export default () => null\n' })
  workbook.write({ [OWN_FILE]: greeting('Hello, at length') })
  await watching.prints(/Expected +It should be brief[^]*Waiting/)
  expect(workbook.hasProgress()).toBe(false)

  // As Notepad saves it.
  workbook.write({ [OWN_FILE]: `\uFEFF${greeting('Hello').replace('\n', '\r\n')}` })
  await watching.prints(/03-1 passes\.\n\nThat is how to greet/)
  expect(watching.output()).not.toMatch(/Starting a server|no exercise chose/)
  expect((await workbook.run('exercise')).output).toMatch(/Say hello +✓ passed\n\n1 of 1 passed/)
})

test('with --watch, each result is for the code as it was saved last', async ({ workbook }) => {
  workbook.write({
    events: '',
    [`${EXERCISE}/check.ts`]: `import fs from 'node:fs'
import { expect, importFromCopy, test } from '../../../../workshop/exercises/checker/check'

if (process.env.TEST_WORKER_INDEX) fs.appendFileSync('events', 'loaded ')

test('it greets', () => {
  fs.appendFileSync('events', 'ran ')
  expect(importFromCopy('greeting').greeting).toBe('Hello')
})
`,
  })
  const watching = workbook.start('check', '03-1', '--watch')
  await watching.prints(/Starting a server/)
  workbook.write({ [OWN_FILE]: greeting('Hello') })

  const [beforePass] = await watching.prints(/[^]*?03-1 passes/)
  expect(beforePass).toContain('Checking again')
  expect((await workbook.run('exercise')).output).toMatch(/Say hello +✓ passed/)

  // Playwright loads the next check's tests ahead of the save, and they must wait for it.
  await expect.poll(() => workbook.read('events')).toMatch(/ran loaded $/)
  workbook.write({ [OWN_FILE]: greeting('Howdy') })
  await watching.prints(/03-1 passes[^]*Found: "Howdy"/)
})

test('a syntax error is shown as one, and work survives --solution and --reset', async ({
  workbook,
}) => {
  const broken = "export const greeting = 'Hello\n"
  workbook.write({ [OWN_FILE]: broken, 'playground/03-1/notes.md': 'My notes' })

  const checked = await workbook.run('check', '03-1')
  expect(checked.code).toBe(1)
  expect(checked.output).toMatch(/no syntax error[^]*greeting\.js:1:\d+: Unterminated string/)

  const solved = await workbook.run('check', '03-1', '--solution')
  expect(solved).toEqual({ code: 0, output: expect.stringContaining('The solution passes') })
  expect(workbook.read(OWN_FILE)).toBe(broken)
  expect(workbook.hasProgress()).toBe(false)

  const [, backup] = /kept in (.+)/.exec((await workbook.run('exercise', '03-1', '--reset')).output)
  expect(workbook.read(`${backup}/greeting.js`)).toBe(broken)
  expect(workbook.read(`${backup}/notes.md`)).toBe('My notes')
  expect(workbook.read(OWN_FILE)).toBe(greeting('Nothing yet'))
})
