import path from 'node:path'
import type { BrowserContext, TestInfo } from '@playwright/test'
import { ROOT } from '../../system/paths'
import { checkFolder } from '../check-folder'
import { readCheckRun } from '../check-run'
import type { Picture } from '../results'

/** If the test has failed, photographs every tab of every browser that it has opened a page in. */
export async function takePictures(context: BrowserContext | undefined, test: TestInfo) {
  const isDone = test.annotations.some(({ type }) => type === 'picture')
  if (test.status === test.expectedStatus || isDone) return

  const { lesson, stepTimeout } = readCheckRun()
  const tabs = (context?.browser()?.contexts() ?? [])
    .flatMap((visitor) => visitor.pages())
    .filter((tab) => tab.url().startsWith('http'))

  for (const [index, tab] of tabs.entries()) {
    const file = path.join(checkFolder(lesson.dir), `tab-${index + 1}.png`)
    const { pathname, search } = new URL(tab.url())
    const picture: Picture = { file: path.relative(ROOT, file), page: pathname + search }
    // A page in an endless loop cannot be photographed, and the failure is reported all the same.
    const taken = await tab.screenshot({ path: file, timeout: stepTimeout }).catch(() => undefined)
    if (taken) test.annotations.push({ type: 'picture', description: JSON.stringify(picture) })
  }
}
