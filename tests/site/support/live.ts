import { listLessons } from '../../../workshop/catalogue/lessons'
import { expect, test } from './fixtures'

/** The first lesson with a capability and the one before it. Without both, the test is skipped. */
export function pairFor(capability) {
  const lessons = listLessons()
  const index = lessons.findIndex(({ capabilities }) => capabilities[capability])
  test.skip(index < 1, `needs a lesson with ${capability}, and one without`)
  return [lessons[index - 1], lessons[index]]
}

/** Opens the live view, and gives its two panes once both apps respond. */
export async function openLive(page, [a, b], query = '') {
  await page.goto(`/compare?a=${a.id}&b=${b.id}&view=live${query}`)
  const panes = [a, b].map((lesson) => {
    const region = page.getByRole('region', { name: `Lesson ${lesson.id}` })
    const app = region.frameLocator('iframe').frameLocator('iframe')
    return {
      app,
      count: app.getByTestId('count'),
      add: app.getByRole('button', { name: 'Add', exact: true }),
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
