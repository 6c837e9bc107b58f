import { readdirSync } from 'node:fs'
import path from 'node:path'
import { expect } from '@playwright/test'
import { ROOT } from '../../workshop/system/paths'
import { idsOf, test } from './support/preview'

/** The addon has run every rule in the light theme. Only contrast can differ in the dark one. */
async function darkContrastFaults() {
  const { dataset } = document.documentElement
  dataset.theme = 'dark'
  const { violations } = await window.axe.run(
    { include: '#storybook-root', exclude: '.todo-list li:nth-child(n + 21)' },
    { runOnly: ['color-contrast'], resultTypes: ['violations'] },
  )
  dataset.theme = 'light'
  return violations.flatMap(({ nodes }) => nodes.map(({ html }) => html))
}

for (const id of idsOf('story')) {
  test(id, async ({ preview }) => {
    await preview.show(id)
    await expect(preview.page.locator('.story')).toBeAttached()
    expect(await preview.page.evaluate(darkContrastFaults)).toEqual([])
  })
}

for (const id of idsOf('docs').filter((id) => id !== 'introduction--docs')) {
  test(id, async ({ preview }) => {
    await preview.show(id, 'docs')
    await expect(preview.page.locator('.sbdocs .story')).toHaveCount(1)
  })
}

test('every view of shared/ui has stories and a docs page', () => {
  const views = readdirSync(path.join(ROOT, 'shared', 'ui'), { recursive: true })
    .filter((file) => file.endsWith('-view.tsx'))
    .map((file) => path.basename(file, '.tsx').replaceAll('-', ''))
  const documented = idsOf('docs').map((id) => /^views-\w+-(\w+view)--docs$/.exec(id)?.[1])

  expect(views.toSorted()).toEqual(documented.filter(Boolean).toSorted())
})
