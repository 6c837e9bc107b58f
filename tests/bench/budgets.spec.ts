import { expect, test } from '@playwright/test'
import { sum } from '../../workshop/bench/statistics'
import { kilobytes } from '../../workshop/bench/support/scripts'
import { EMPTY_APP } from '../../workshop/bench/support/subjects'
import { startApp } from '../../workshop/runtime/servers'
import { chosenLessons } from '../chosen-lessons'

const PAGES = ['/counter', '/cart', '/todos', '/todos/00000000-0000-4000-8000-000000000000']

/** A script is named in a tag or, if its part of the page is streamed, in React's payload. */
const SCRIPT = /static\/[\w./~-]+\.js\b/g
/** Polyfills, which only a browser without modules downloads. */
const NO_MODULE = /<script[^>]* nomodule[^>]*>/gi

async function read(url: string) {
  const response = await fetch(url)
  expect(response.status, url).toBe(200)
  return response.text()
}

/** The gzipped size of each page's scripts, in the app's production build. */
async function weigh(dir: string, pages: string[]) {
  const app = await startApp({ dir, mode: 'prod', databaseUrl: process.env.TEST_DATABASE_URL })

  async function weighPage(page: string) {
    const html = await read(app.url + page)
    const files = [...new Set(html.replace(NO_MODULE, '').match(SCRIPT))]
    expect(files, `The scripts of ${page}`).not.toEqual([])
    const scripts = await Promise.all(files.map((file) => read(`${app.url}/_next/${file}`)))
    return sum(scripts.map(kilobytes))
  }
  return Promise.all(pages.map(weighPage)).finally(app.stop)
}

let emptyApp: number
test.beforeAll(async () => {
  ;[emptyApp] = await weigh(EMPTY_APP.dir, ['/todos'])
})

for (const { folder, dir, javascriptBudget } of chosenLessons()) {
  if (!javascriptBudget) continue

  test(`${folder} keeps to its JavaScript budget`, async () => {
    const ratios = (await weigh(dir, PAGES)).map((size) => size / emptyApp)
    console.log(folder, ...ratios.map((ratio) => ratio.toFixed(3)))

    for (const [index, ratio] of ratios.entries()) {
      const advice = `The JavaScript of ${PAGES[index]}, as a multiple of the empty app’s. Look for a stray import in a Client Component, or raise javascriptBudget in lesson.json`
      expect.soft(ratio, advice).toBeLessThanOrEqual(javascriptBudget)
    }
  })
}
