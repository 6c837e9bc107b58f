import { expect } from '@playwright/test'
import { reservePort } from '../../workshop/system/reserve-port'
import { EXERCISE, greeting, OWN_FILE, test } from './support/sample'

test('a learner starts, is told what is wrong at each step, and passes', async ({ workbook }) => {
  const served = workbook.start('exercise', '3-1', '--port', String(await reservePort()))
  const [, url] = await served.prints(/See +(\S+)/)
  expect(served.output()).toMatch(/Make the page say hello[^]*Edit +playground.03-1.greeting\.js/)
  expect(await (await fetch(url)).text()).toContain('Nothing yet')

  const watching = workbook.start('check', '03-1', '--watch')
  await watching.prints(
    /Expected +The heading should say hello\n +Happened +[^]*Nothing yet[^]*Waiting/,
  )
  workbook.write({ [OWN_FILE]: "export { greeting } from './nowhere'\n" })
  await watching.prints(/should compile[^]*nowhere[^]*Waiting/)
  workbook.write({ [OWN_FILE]: greeting('Hello, at length') })
  await watching.prints(/Expected +It should be brief[^]*Waiting/)
  expect(workbook.hasProgress()).toBe(false)

  // As Notepad saves it.
  workbook.write({ [OWN_FILE]: `\uFEFF${greeting('Hello').replace('\n', '\r\n')}` })
  await watching.prints(/03-1 passes\.\n\nThat is how to greet/)
  expect(watching.output()).not.toMatch(/Starting a server|no exercise chose/)
  expect((await workbook.run('exercise')).output).toMatch(/Say hello +✓ passed\n\n1 of 1 passed/)
})

test('with --watch, a save during a check starts it again, and the pass is for the saved code', async ({
  workbook,
}) => {
  const watching = workbook.start('check', '03-1', '--watch')
  await watching.prints(/Starting a server/)
  workbook.write({ [OWN_FILE]: greeting('Hello') })

  const [beforePass] = await watching.prints(/[^]*?03-1 passes/)
  expect(beforePass).toContain('Checking again')
  expect((await workbook.run('exercise')).output).toMatch(/Say hello +✓ passed/)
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

test('a page that does not compile fails the check, though no test opens it', async ({
  workbook,
}) => {
  workbook.write({
    [`${EXERCISE}/start/greeting.js`]: greeting('Hello'),
    [`${EXERCISE}/start/pages/other.js`]: `export { default } from '../missing'\n`,
  })

  const { code, output } = await workbook.run('check', '03-1')

  expect(output).toMatch(/\/other should compile and answer[^]*Can't resolve '\.\.\/missing'/)
  expect(output).not.toMatch(/[✓✗]/)
  expect(code).toBe(1)
})
