import { test as base, expect } from '@playwright/test'

const entries = JSON.parse(process.env.STORYBOOK_ENTRIES ?? '[]')
export const idsOf = (wanted) => entries.filter(([, type]) => type === wanted).map(([id]) => id)

export const address = (path) => new URL(path, process.env.STORYBOOK_URL).href

/** Storybook's preview in one tab. It switches stories through Storybook's channel, as the sidebar does. */
export async function openPreview(context) {
  const page = await context.newPage()
  const problems = []
  page.on('pageerror', (error) => problems.push(`uncaught: ${error.message}`))
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) problems.push(`console: ${message.text()}`)
  })
  page.on('request', (request) => {
    const url = request.url()
    if (url.startsWith('http') && !url.startsWith(address('./'))) problems.push(`request: ${url}`)
  })

  await page.goto(address('iframe.html?id=introduction--docs&viewMode=docs'))
  await page.getByRole('heading', { name: 'State Workbook' }).waitFor()

  return {
    page,
    /** What went wrong since the last call. */
    takeProblems: () => problems.splice(0),
    /** Shows a story or a docs page, and waits for the play function and axe. */
    async show(id, viewMode = 'story') {
      const { faults, checkedByAxe } = await page.evaluate(showInPage, { id, viewMode })
      expect(faults, id).toEqual([])
      if (viewMode === 'story') expect(checkedByAxe, 'axe should have run').toBe(true)
    },
  }
}

function showInPage({ id, viewMode }) {
  const channel = window.__STORYBOOK_ADDONS_CHANNEL__
  const faults = []

  return new Promise((resolve) => {
    const fail = (error) => faults.push(error.message ?? JSON.stringify(error))
    const listeners = {
      storyErrored: fail,
      storyThrewException: fail,
      playFunctionThrewException: fail,
      unhandledErrorsWhilePlaying: fail,
      storyMissing: () => finish({ status: 'missing', reporters: [] }),
      storyFinished: (result) => (viewMode === 'docs' || result.storyId === id) && finish(result),
    }

    function finish({ status, reporters }) {
      Object.entries(listeners).forEach((entry) => channel.off(...entry))
      const axe = reporters.find(({ type }) => type === 'a11y')?.result
      for (const { id, nodes } of axe?.violations ?? []) {
        faults.push(...nodes.map(({ html }) => `axe ${id}: ${html}`))
      }
      if (status !== 'success' && faults.length === 0) faults.push(`The story ended as: ${status}`)
      resolve({ faults, checkedByAxe: axe?.passes !== undefined })
    }

    Object.entries(listeners).forEach((entry) => channel.on(...entry))
    channel.emit('setCurrentStory', { storyId: id, viewMode })
  })
}

export const test = base.extend({
  // Loading Storybook takes far longer than a story does, so a worker keeps its tab.
  sharedPreview: [
    async ({ browser }, use) => use(await openPreview(await browser.newContext())),
    { scope: 'worker' },
  ],
  async preview({ sharedPreview }, use) {
    await use(sharedPreview)
    expect(sharedPreview.takeProblems()).toEqual([])
  },
})
