import { type Page, type Route, test } from '@playwright/test'

/** What Chromium logs for a request that fails. */
export const FAILED_REQUEST = /Failed to load resource/

const isWrite = (route: Route) => route.request().method() !== 'GET'

/** Holds every write in the browser until the returned function is called. */
export async function holdWrites(page: Page) {
  let release = () => {}
  const released = new Promise<void>((resolve) => (release = resolve))
  // These are steps, so that an exercise's failure lists them.
  await test.step('Hold every write before it reaches the server', () =>
    page.route('**/*', async (route) => {
      if (isWrite(route)) await released
      await route.fallback()
    }))
  return () => void test.step('Let the held writes through', release)
}

/** Fails the next `times` writes. With `delivered`, the server gets them and the answer is lost. */
export async function failWrites(page: Page, { times = 1, delivered = false } = {}) {
  let left = times
  await test.step(
    delivered ? 'Lose the answer to the next write' : 'Make the next write fail',
    () =>
      page.route('**/*', async (route) => {
        if (!isWrite(route) || left-- <= 0) return route.fallback()
        if (delivered) await (await route.fetch()).body()
        await route.abort()
      }),
  )
}

/** Records every state that the visible matches pass through, as their texts joined by commas. */
export async function recordStates(page: Page, selector: string) {
  const states = await page.evaluateHandle((selector) => {
    const states: string[] = []
    function look() {
      const shown = [...document.querySelectorAll(selector)].filter((node) =>
        node.checkVisibility(),
      )
      const texts = shown.map((node) => node.textContent).join()
      if (texts !== states.at(-1)) states.push(texts)
    }
    const everything = { subtree: true, childList: true, characterData: true, attributes: true }
    new MutationObserver(look).observe(document.body, everything)
    look()
    return states
  }, selector)

  return () => states.jsonValue()
}

/**
 * Deletes the cookies just before the next write, which then arrives with none. Call it before
 * the page opens, so that it sees every read.
 *
 * The server gives a new cookie to any request that has none, such as a prefetch. So earlier reads
 * are answered first, and later reads wait for the write's answer.
 */
export async function loseCookiesAtNextWrite(page: Page) {
  const reads: Promise<unknown>[] = []
  let writeAnswered: Promise<unknown> | undefined

  await page.route('**/*', async (route) => {
    if (writeAnswered) {
      await writeAnswered
    } else if (isWrite(route)) {
      writeAnswered = route.request().response()
      await Promise.all(reads)
      await page.context().clearCookies()
    } else {
      reads.push(route.request().response())
    }
    await route.fallback()
  })
}
