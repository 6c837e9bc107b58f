import path from 'node:path'
import type { Page } from '@playwright/test'
import { expect, test } from '../../contract/fixtures'
import { readCheckRun } from '../check-run'

// A check has every fixture of the lessons' suite: `app`, `newTab`, `newVisitor` and the rest.
export { expect, test }

/**
 * For what the page does by itself, with no request, timer or other tab to wait for. A wrong answer
 * then fails in a fifth of the time.
 */
export const expectAtOnce = expect.configure({ timeout: readCheckRun().stepTimeout / 5 })

/** Loads one of the learner's modules, to call it without a browser. */
export function importFromCopy(file: string): unknown {
  // This throws outside a test. The check's file may be loaded before the learner saves.
  test.info()
  return require(path.join(readCheckRun().lesson.dir, file))
}

/** What the server sends this visitor for a path, before any script has run. */
export async function serverHtml(page: Page, path: string) {
  return (await page.request.get(path)).text()
}
