import fs from 'node:fs'
import path from 'node:path'
import AxeBuilder from '@axe-core/playwright'
import { test as base, expect } from '@playwright/test'
import { watchConsole } from '../../../workshop/contract/console'
import { ROOT } from '../../../workshop/system/paths'
import { makeSampleWorkbook } from './sample-workbook'
import { startSite } from './site'

export { expect }

const withSites = base.extend({
  /** Starts this workbook's site in a mode, once for each worker. */
  siteIn: [
    async ({}, use) => {
      const sites = {}
      await use(async (mode) => (sites[mode] ??= await startSite(ROOT, { mode })))
      await Promise.all(Object.values(sites).map((site) => site.stop()))
    },
    { scope: 'worker' },
  ],
  /** The apps' builds are there already, while a dev server has to compile. */
  mode: 'prod',
  site: async ({ siteIn, mode }, use) => use(await siteIn(mode)),

  /** The site of a workbook of tiny lessons. */
  sample: [
    async ({}, use, { parallelIndex, project }) => {
      const root = makeSampleWorkbook(path.join(project.outputDir, `workbook ${parallelIndex}`))
      const site = await startSite(root)
      await use(site)
      await site.stop()
      fs.rmSync(root, { recursive: true, force: true, maxRetries: 5 })
    },
    { scope: 'worker', timeout: 180_000 },
  ],

  /** Any console error or warning fails the test, unless it matches a pattern pushed here. */
  expectedErrors: async ({}, use) => use([]),

  context: async ({ context, expectedErrors }, use) => {
    const browserConsole = watchConsole()
    browserConsole.watch(context)
    await use(context)
    browserConsole.allow(...expectedErrors)
    expect(browserConsole.unexpected()).toEqual([])
  },
})

export const test = withSites.extend({ baseURL: ({ site }, use) => use(site.url) })
/** For what only a dev server has, such as the names of components. */
export const devTest = test.extend({ mode: 'dev' })
export const sampleTest = withSites.extend({ baseURL: ({ sample }, use) => use(sample.url) })

/** Skips the framed apps, which tests/e2e checks. */
export async function expectAccessible(page) {
  const axe = () => new AxeBuilder({ page }).setLegacyMode().options({ iframes: false })
  const describe = ({ violations }) =>
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)

  expect(describe(await axe().analyze())).toEqual([])
  await page.emulateMedia({ colorScheme: 'dark' })
  expect(describe(await axe().withRules('color-contrast').analyze())).toEqual([])
  await page.emulateMedia({ colorScheme: 'light' })

  const size = page.viewportSize()
  await page.setViewportSize({ width: 360, height: 740 })
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360)
  await page.setViewportSize(size)
}
