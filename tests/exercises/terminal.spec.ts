import fs from 'node:fs'
import path from 'node:path'
import { expect } from '@playwright/test'
import { reservePort } from '../../workshop/system/reserve-port'
import { isListening } from '../workshop/support/processes'
import { EXERCISE, greeting, OWN_FILE, test } from './support/sample'

const typed = (value) => `// A typed file.\nexport const length: number = ${value}\n`

test('one terminal checks each save, and has keys for the rest', async ({ workbook }) => {
  test.skip(process.platform === 'win32', 'Windows has no `script` to make a terminal with.')
  const first = path.join(workbook.root, EXERCISE)
  fs.cpSync(first, first.replace('1-greet', '2-greet-again'), { recursive: true })
  workbook.write({
    'lessons/current/length.ts': typed(5),
    'lessons/current/tsconfig.json': JSON.stringify({
      extends: '../../tsconfig.json',
      compilerOptions: { types: [] },
      include: ['length.ts'],
    }),
  })
  const port = await reservePort()
  const terminal = workbook.startInTerminal('exercise', '03-1', '--port', String(port))

  await terminal.prints(/Make the page say hello[^]*should say hello\n[^]*Found: "Nothing yet"/)
  const [, picture] = await terminal.prints(/Steps +1\. Open \/\n +Picture +(.+) \(\/\)[^]*Keys/)
  expect(workbook.read(picture)).toMatch(/^.PNG/)

  terminal.press('h')
  await terminal.prints(/Hint 1 of 2\n\nA nudge/)
  terminal.press('H')
  await terminal.prints(/Hint 2 of 2\n\nNearly the answer/)

  // The greeting is right, and the check fails all the same.
  workbook.write({ 'playground/03-1/length.ts': typed("'five'"), [OWN_FILE]: greeting('Hello') })
  await terminal.prints(
    /no type error\n +Happened +playground\/03-1\/length\.ts:2:14: Type 'string'/,
  )
  expect(workbook.hasProgress()).toBe(false)

  workbook.write({ 'playground/03-1/length.ts': typed(5) })
  await terminal.prints(/03-1 passes\.\n\nThat is how to greet/)
  terminal.press('l')
  await terminal.prints(/03-1 .* ✓ passed\n/)

  terminal.press('rn')
  await terminal.prints(/Nothing was reset/)
  expect(workbook.read(OWN_FILE)).toBe(greeting('Hello'))
  terminal.press('ry')
  const [, backup] = await terminal.prints(/kept in (.+)\n/)
  expect(workbook.read(`${backup}/greeting.js`)).toBe(greeting('Hello'))
  await terminal.prints(/03-1 does not pass yet/)
  terminal.press('l')
  await terminal.prints(/03-1 .* failing again\n/)

  terminal.press('n')
  await terminal.prints(/Made your copy in playground\/03-2[^]*Checking 03-2/)
  // Ctrl-C, in the middle of that check.
  terminal.press('\x03')
  expect(await terminal.exited).toBe(0)
  expect(await isListening(port)).toBe(false)
})
