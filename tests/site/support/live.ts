import { previousOf } from '../../../workshop/catalogue/graph'
import { listLessons } from '../../../workshop/catalogue/lessons'
import { controlsOn } from '../../../workshop/contract/controls'
import { expect, test } from './fixtures'

/** The first lesson with a capability and the one it follows. Without both, the test is skipped. */
export function pairFor(capability) {
  const lessons = listLessons()
  const able = lessons.find(({ capabilities }) => capabilities[capability])
  const previous = able && previousOf(able, lessons)
  test.skip(!previous, `needs a lesson with ${capability}, and one without`)
  return [previous, able]
}

/** The contract's controls in a framed app, with what the site's tests need besides. */
export function appIn(frame) {
  return {
    ...controlsOn(frame),
    html: frame.locator('html'),
    follow: (name) => frame.getByRole('link', { name, exact: true }).click(),
  }
}

/** Opens the live view, and gives its two panes once both apps respond. */
export async function openLive(page, [a, b], query = '') {
  await page.goto(`/compare?a=${a.id}&b=${b.id}&view=live${query}`)
  const panes = [a, b].map((lesson) => {
    const region = page.getByRole('region', { name: `Lesson ${lesson.id}` })
    return {
      ...appIn(region.frameLocator('iframe').frameLocator('iframe')),
      readout: (name) => region.locator(`[data-readout=${name}]`),
      /** The action has been counted, and nothing of it is still under way. */
      async finished(action) {
        await expect(region.locator('[data-readout=action]')).toContainText(action)
        await expect(region).not.toHaveAttribute('data-busy')
      },
    }
  })
  for (const pane of panes) await pane.finished('Opened')
  return panes
}
