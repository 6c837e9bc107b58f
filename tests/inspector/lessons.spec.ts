import { hasMinimal } from '../../workshop/catalogue/lesson-apps'
import { listLessons } from '../../workshop/catalogue/lessons'
import { expect, test } from './support/fixtures'
import { followValues, homesIn } from './support/follow-values'

const firstWith = (name) =>
  listLessons().find(({ capabilities, traits }) => capabilities[name] || traits.includes(name))

/**
 * One lesson for each kind of state holder. A component's hooks show only under a dev server.
 * Zustand is in panel.spec.ts and Server Actions are in privacy.spec.ts, which run those servers.
 */
const HOLDERS = {
  linkCarriesState: 'dev',
  stateCookies: 'prod',
  apiCache: 'prod',
  prefetchedQueries: 'prod',
  offlineQueue: 'prod',
}

for (const [kind, mode] of Object.entries(HOLDERS)) {
  const lesson = firstWith(kind)
  if (!lesson) continue

  test.extend({ mode })(
    `${kind}: a value shows where it lives, and a failed write in its order`,
    ({ page, app, inspector, flip }) => followValues(lesson, { page, app, inspector, flip }),
  )
}

/** Smallest versions that name their cookie or row, or provide their store, in a way of their own. */
const OWN_WAYS = ['stateCookies', 'accounts', 'zustandPersist', 'prefetchedQueries']

for (const lesson of new Set(OWN_WAYS.map(firstWith))) {
  if (!lesson || !hasMinimal(lesson)) continue
  const homes = homesIn(lesson)

  test(`${lesson.folder}: the count of its smallest version shows where it lives`, async ({
    page,
    app,
    inspector,
  }) => {
    await page.goto(`/lessons/${lesson.id}?app=minimal&inspect=on`)
    await inspector.root.getByRole('button', { name: 'Show the steps' }).click()
    await expect(inspector.entry('Hydration')).toBeAttached()
    await expect(app.counter.count).toHaveText(/^\d+$/)
    // A page can hydrate later than its layout, and a smallest version has no `data-ready`.
    const isHydrated = (element) =>
      Object.keys(element).some((key) => key.startsWith('__reactProps'))
    await expect.poll(() => app.counter.count.evaluate(isHydrated)).toBe(true)
    // All visitors of a smallest version share its row.
    const next = Number(await app.counter.count.textContent()) + 1
    await app.counter.press('Add')

    const copies = ['screen', ...homes.count].map((place) => `${place} ${next}`)
    await expect(inspector.copies('count')).toHaveText(
      new RegExp(`^Count${copies.join('=')}$`, 'i'),
    )
  })
}
