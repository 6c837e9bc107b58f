import fs from 'node:fs'
import path from 'node:path'
import { isListening } from '../workshop/support/processes'
import { writeFiles } from '../workshop/support/workbook'
import { expect, expectAccessible, sampleTest as test } from './support/fixtures'
import { makeSampleWorkbook, NEXT_CONFIG, samplePage } from './support/sample-workbook'
import { startSite } from './support/site'

const appHeading = (page) => page.frameLocator('iframe').getByRole('heading', { level: 1 })

test('a lesson shows progress, then its app on its own port beside its text', async ({
  page,
  sample,
}) => {
  expect(await isListening(sample.port + 1)).toBe(false)
  await page.goto('/lessons/1')
  await expect(page).toHaveURL('/lessons/01-first')
  await expect(page.getByRole('status')).toContainText('Starting lesson 01')
  await expect(appHeading(page)).toHaveText('App 01-first')
  await expect(page.locator('iframe')).toHaveAttribute(
    'src',
    `http://localhost:${sample.port + 1}/`,
  )

  const text = page.locator('.prose')
  expect(
    await text
      .getByRole('link')
      .evaluateAll((links) => links.map((link) => link.getAttribute('href'))),
  ).toEqual([
    '/lessons/01-first?tab=source&file=pages/index.js',
    '/lessons/02-second#steps',
    '/guide',
    '/docs/manual',
    '/source/shared/rule.ts',
    '/compare?a=01&b=02',
    '#the-page-in-full',
    '/lessons/01-first?tab=source&file=pages/index.js',
  ])
  await expect(text).toContainText('<img src="x" onerror="alert(1)">')
  await expect(text).toContainText('state --> <view>')
  await expect(text).not.toContainText('A note to authors')
  await expect(text.locator('.t-keyword').first()).toHaveText('export')
  await expect(page.getByRole('link', { name: 'Next 02 second' })).toHaveAttribute(
    'href',
    '/lessons/02-second',
  )
  await expectAccessible(page)
})

test('reading the source leaves the app as it is, and Back returns to the text', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  await page.goto('/lessons/01-first')
  await appHeading(page).evaluate(() => (window.untouched = true))

  await page.getByRole('link', { name: 'the page', exact: true }).click()
  await expect(page.locator('.numbered')).toContainText('<h1>App 01-first</h1>')
  await page.getByRole('button', { name: 'Copy' }).click()
  await expect(page.getByRole('button', { name: 'Copied' })).toBeVisible()
  const copied = await page.evaluate(() => navigator.clipboard.readText())
  expect(copied.replaceAll('\r', '')).toBe(samplePage('App 01-first'))
  await expectAccessible(page)

  await page.goBack()
  await expect(page.getByRole('heading', { name: 'The Page, in full' })).toBeVisible()
  expect(await appHeading(page).evaluate(() => window.untouched)).toBe(true)
})

test('an edit on disk shows in the app and in both diffs', async ({ page, context, sample }) => {
  const compare = await context.newPage()
  await compare.goto('/compare?a=01&b=02')
  await page.goto('/lessons/02-second?tab=changes')
  await expect(appHeading(page)).toHaveText('App 02-second')
  await expect(page.locator('ins')).toContainText('App 02-second')
  await expectAccessible(page)

  writeFiles(sample.root, { 'lessons/02-second/pages/index.js': samplePage('Edited') })
  await expect(appHeading(page)).toHaveText('Edited')
  await expect(page.locator('ins')).toContainText('Edited')
  await expect(compare.locator('ins')).toContainText('Edited')
})

test('a server that fails shows its log, and starts when tried again', async ({ page, sample }) => {
  writeFiles(sample.root, {
    'lessons/03-third/next.config.js': 'throw new Error("A broken setting")',
  })
  await page.goto('/lessons/03-third')
  await expect(page.getByRole('alert').locator('pre')).toContainText('A broken setting')
  // Next.js listens before it reads its settings. That must not count as a start.
  await expect(page.getByRole('alert')).toContainText('stopped before it had served a page')
  await expectAccessible(page)

  writeFiles(sample.root, { 'lessons/03-third/next.config.js': NEXT_CONFIG })
  await page.getByRole('button', { name: 'Try again' }).click()
  await expect(appHeading(page)).toHaveText('App 03-third')
})

test('a server that restarts before its first page is shown once it is back', async ({
  page,
  sample,
}) => {
  // Next.js restarts like this when its settings are saved.
  const restartOnce = `const fs = require('node:fs')
const restarted = ${JSON.stringify(path.join(sample.root, 'restarted'))}
if (!fs.existsSync(restarted)) {
  fs.writeFileSync(restarted, '')
  process.exit(require('next/dist/server/lib/utils').RESTART_EXIT_CODE)
}
`
  writeFiles(sample.root, { 'lessons/04-fourth/next.config.js': restartOnce + NEXT_CONFIG })
  await page.goto('/lessons/04-fourth')
  await expect(appHeading(page)).toHaveText('App 04-fourth')
  expect(fs.existsSync(path.join(sample.root, 'restarted'))).toBe(true)
})

test('a fifth lesson stops the one used longest ago, whose page says so', async ({
  page,
  sample,
  expectedErrors,
}) => {
  // The app calls its server, for hot reload and scripts, until the page notices that it is gone.
  expectedErrors.push(/WebSocket/, /Failed to (load|fetch)/, /Refused to execute script/)
  await page.goto('/lessons/02-second')
  await expect(appHeading(page)).toBeVisible()
  await expect.poll(() => appHeading(page).evaluate(() => document.readyState)).toBe('complete')
  for (const folder of ['01-first', '03-third', '04-fourth', '10-anything'])
    await sample.request(`/lessons/${folder}`)

  await expect(page.getByRole('status')).toContainText('Stopped to make room')
  await expect(page.getByRole('button', { name: 'Start it again' })).toBeVisible()
  await expect
    .poll(() => Promise.all([1, 2, 3, 4, 10].map((number) => isListening(sample.port + number))))
    .toEqual([true, false, true, true, true])
})

test('documents are rendered with their images and outline', async ({ page }) => {
  await page.goto('/docs')
  await expect(page).toHaveTitle('A manual · State Workbook')
  await expect(page.getByRole('img', { name: 'A picture' })).toHaveJSProperty('naturalWidth', 40)

  await page.getByRole('link', { name: 'The guide' }).click()
  await page.getByRole('navigation', { name: 'On this page' }).getByRole('link').last().click()
  await expect(page.locator('h2:target')).toHaveId('one-1')
  await expectAccessible(page)
})

test('a workbook of one lesson has nothing to compare, and Ctrl-C stops its server', async ({
  page,
}, info) => {
  const site = await startSite(makeSampleWorkbook(info.outputPath('workbook'), ['05-only']))
  try {
    await page.goto(site.url)
    await expect(page.locator('.lesson-map li')).toHaveCount(1)
    await expect(page.locator('a[href^="/compare"]')).toHaveCount(0)
    await page.goto(`${site.url}/compare`)
    await expect(page.getByText('No differences')).toBeVisible()

    await page.goto('about:blank')
    expect((await site.request('/lessons/05-only?tab=changes')).body).toContain('a missing lesson')
    await expect.poll(() => isListening(site.port + 5)).toBe(true)
  } finally {
    await site.stop()
  }
  await expect.poll(() => isListening(site.port + 5)).toBe(false)
})
