import fs from 'node:fs'
import path from 'node:path'
import { writeFiles } from '../workshop/support/workbook'
import { expect, expectAccessible, sampleTest } from './support/fixtures'
import { makeSampleWorkbook, NEXT_CONFIG, samplePage } from './support/sample-workbook'
import { startSite } from './support/site'

const LESSONS = ['01-first', '02-second', '03-third']
const FILLER = `${'Enough words to need more lines in a narrower column. '.repeat(8)}\n\n`.repeat(8)

const README = `# Second

## The idea

\`\`\`mermaid
sequenceDiagram
  Page->>Store: add
\`\`\`

\`\`\`mermaid
sequenceDiagram
  Page sends add
\`\`\`

${FILLER}
Open [the smallest](http://localhost:3000/lessons/02?app=minimal), then
[inspect it](http://localhost:3000/lessons/2?app=minimal&inspect=on), and read
[its page](minimal/pages/index.js). Or run [the one before](http://localhost:3000/lessons/01?path=/).

${FILLER}`

const test = sampleTest.extend({
  sample: [
    async ({}, use, { parallelIndex, project }) => {
      const root = path.join(project.outputDir, `versions ${parallelIndex}`)
      makeSampleWorkbook(root, LESSONS)
      writeFiles(root, { 'lessons/02-second/README.md': README })
      for (const folder of LESSONS.slice(0, 2)) {
        writeFiles(path.join(root, 'lessons', folder, 'minimal'), {
          'next.config.ts': NEXT_CONFIG.replace('module.exports =', 'export default'),
          'pages/index.js': samplePage(`Smallest ${folder}`),
        })
      }
      const site = await startSite(root)
      await use(site)
      await site.stop()
      fs.rmSync(root, { recursive: true, force: true, maxRetries: 5 })
    },
    { scope: 'worker', timeout: 180_000 },
  ],
})

const link = (page, name) => page.getByRole('link', { name, exact: true })
const appHeading = (page) => page.frameLocator('iframe').getByRole('heading', { level: 1 })

test('a scene link sets the app, without a page load and with the reader’s place kept', async ({
  page,
}) => {
  const heightOf = async (name) => (await link(page, name).boundingBox()).y
  await page.goto('/lessons/02')
  await expect(appHeading(page)).toHaveText('App 02-second')
  await page.evaluate(() => (window.untouched = true))
  await link(page, 'the smallest').evaluate((link) => link.scrollIntoView({ block: 'center' }))

  let height = await heightOf('the smallest')
  await link(page, 'the smallest').click()
  await expect(appHeading(page)).toHaveText('Smallest 02-second')
  await expect(link(page, 'the smallest')).toBeFocused()
  expect(Math.abs((await heightOf('the smallest')) - height)).toBeLessThan(2)

  height = await heightOf('inspect it')
  await link(page, 'inspect it').click()
  await expect(page.locator('[data-wide]')).toBeVisible()
  await expect.poll(async () => Math.abs((await heightOf('inspect it')) - height)).toBeLessThan(2)

  await link(page, 'its page').click()
  await expect(page.locator('.numbered')).toContainText('Smallest 02-second')
  await expect(page).toHaveURL(/inspect=on/)
  await link(page, 'Changes since 01').click()
  await expect(page.locator('del')).toContainText('Smallest 01-first')
  await link(page, 'Whole app').click()
  await expect(page.locator('del')).toContainText('App 01-first')
  await expect(appHeading(page)).toHaveText('App 02-second')

  await link(page, 'Lesson').click()
  await expect(link(page, 'its page')).toBeInViewport()
  expect(await page.evaluate(() => window.untouched)).toBe(true)
})

test.describe('with no app running', () => {
  test.use({ extraHTTPHeaders: { 'sec-purpose': 'prefetch' } })

  test('a diagram has a name and its words, and one that cannot be drawn says why', async ({
    page,
  }) => {
    await page.goto('/lessons/02?app=minimal')
    await expect(page.getByRole('img', { name: 'Diagram: The idea' })).toContainText('Store')
    await page.getByText('The diagram in words').click()
    await expect(page.getByText('From Page to Store: add')).toBeVisible()
    await expect(page.getByText('cannot be drawn')).toContainText('"Page sends add"')
    await expectAccessible(page)
  })

  test('a scene of another lesson opens beside this text', async ({ page }) => {
    const app = page.getByRole('region', { name: 'The running app' })
    await page.goto('/lessons/02?app=minimal')
    await link(page, 'the one before').click()
    await expect(app).toContainText('This is lesson 01, first, not lesson 02.')
    await expect(app).toHaveAttribute('data-runs', 'lessons/01-first')
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('second')
    await expect(link(page, 'the one before')).toBeInViewport()

    await page.goBack()
    await expect(app).toHaveAttribute('data-runs', 'lessons/02-second/minimal')
  })

  test('a file’s name asks the editor for the file of the version shown', async ({ page }) => {
    await page.route('/api/editor?*', (route) => route.fulfill({ status: 204 }))
    await page.goto('/lessons/02?app=minimal&tab=source')
    const asked = page.waitForRequest('/api/editor?*')
    await page.getByRole('button', { name: 'pages/index.js' }).click()

    expect(new URL((await asked).url()).searchParams.get('file')).toBe(
      'lessons/02-second/minimal/pages/index.js',
    )
  })

  test('a smallest version that a lesson lacks is not offered, and not found', async ({
    sample,
  }) => {
    const prefetch = { headers: { 'sec-purpose': 'prefetch' } }
    expect((await sample.request('/lessons/03-third', prefetch)).body).not.toContain('app=minimal')
    for (const address of ['/lessons/03-third?app=minimal', '/compare?a=02&b=03/minimal']) {
      expect(await sample.request(address)).toMatchObject({
        status: 404,
        body: expect.stringContaining('Lesson 03 has no smallest version'),
      })
    }
  })
})
