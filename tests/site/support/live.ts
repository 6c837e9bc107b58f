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
    const region = page.getByRole('region', { name: new RegExp(`^Lesson ${lesson.id}`) })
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

/** The first lesson with a trait. Without one, the test is skipped. */
export function lessonWith(trait) {
  const lesson = listLessons().find(({ traits }) => traits.includes(trait))
  test.skip(!lesson, `needs a lesson with ${trait}`)
  return lesson
}

/** Opens a lesson's page at a scene, and gives its frames and its controls. */
export async function openScene(page, lesson, scene) {
  await page.goto(`/lessons/${lesson.id}?${scene}`)
  const held = page.getByTestId('held-request')
  const applied = () =>
    expect(page.getByRole('group', { name: 'Controls' })).toHaveAttribute('aria-busy', 'false')

  return {
    first: appIn(page.frameLocator('[data-app] iframe')),
    second: appIn(page.getByRole('region', { name: /^Second/ }).frameLocator('iframe')),
    held,
    async flip(name) {
      await page.getByRole('switch', { name }).click()
      await applied()
    },
    async press(name) {
      await page.getByRole('button', { name }).click()
      await applied()
    },
    async decide(request, name) {
      await held.filter({ hasText: request }).getByRole('button', { name }).click()
    },
  }
}
