import { CAPABILITIES, isLessonBranch, listLessons } from '../../workshop/catalogue/lessons'
import { advise } from '../../workshop/site/choose/advise'
import { NEEDS } from '../../workshop/site/choose/needs'
import { expect, expectAccessible, test } from './support/fixtures'

const lessons = listLessons()

test('advice is simplest first, and names what comes nearest when nothing fits', () => {
  const lesson = (folder, ...keys) => ({
    folder,
    traits: [],
    capabilities: Object.fromEntries(keys.map((key) => [key, true])),
  })
  const sample = [
    lesson('unmeasured', 'survivesReload'),
    lesson('long', 'survivesReload', 'stateInHtml'),
    lesson('heavy', 'survivesReload'),
    lesson('light', 'survivesReload'),
    lesson('address', 'linkCarriesState'),
  ]
  const costs = (lines, javascript) => ({
    lines: { median: lines },
    javascript: { median: javascript },
  })
  const figures = {
    long: costs(900, 1),
    heavy: costs(200, 9),
    light: costs(200, 5),
    address: costs(100, 1),
  }
  function ask(slugs, results) {
    const needs = NEEDS.filter(({ slug }) => slugs.includes(slug))
    const { fits, best, split } = advise(needs, sample, results)
    return [fits, ...[best, split].map((list) => list.map(({ lesson }) => lesson.folder).join(' '))]
  }

  expect(ask([], { figures })).toEqual([true, 'address light heavy long unmeasured', ''])
  expect(ask(['reload'], { figures })).toEqual([true, 'light heavy long unmeasured', ''])
  expect(ask(['reload'])).toEqual([true, 'unmeasured long heavy light', ''])
  expect(ask(['reload', 'first-html', 'link'], { figures })).toEqual([
    false,
    'long',
    'long address',
  ])
  expect(ask(['link', 'offline'], { figures })).toEqual([false, 'address', ''])
  expect(ask(['offline'], { figures })).toEqual([false, '', ''])
})

test('a tick lists the lessons that can, each with its experiment, and goes into the address', async ({
  page,
}) => {
  await page.goto('/choose')
  const reload = page.getByRole('checkbox', { name: 'Survives a reload' })
  await reload.press('Space')
  await expect(page).toHaveURL('/choose?needs=reload')
  await expect(reload).toBeFocused()

  const claims = await page
    .locator('.candidate')
    .evaluateAll((cards) =>
      cards.map((card) => [
        card.querySelector('.number').textContent,
        card.querySelector('.claims a').href,
      ]),
    )
  const able = lessons.filter(({ capabilities }) => capabilities.survivesReload)
  expect(claims.map(([id]) => id).sort()).toEqual(able.map(({ id }) => id).sort())
  for (const [id, href] of able.length > 1 ? claims : []) {
    const params = new URL(href).searchParams
    expect([params.get('a'), params.get('b')]).toContain(id)
    expect([params.get('view'), params.get('try')]).toEqual(['live', 'survivesReload'])
  }

  await page.goto(`/choose?needs=${CAPABILITIES.map(({ key }) => key)}`)
  await expect(page.getByRole('heading', { name: 'No single approach fits' })).toBeVisible()
  await expect(
    page.locator('.candidate').first().getByRole('link', { name: /^No: / }).first(),
  ).toBeVisible()
  await expectAccessible(page)
})

test.describe('in the whole workbook', () => {
  test.skip(isLessonBranch(lessons), 'needs the other lessons')

  const idsOf = (able) => lessons.filter(able).map(({ id }) => id)
  const hasTable = ({ traits }) => traits.includes('table')
  const expectCandidates = (page, ids) =>
    expect
      .poll(async () => (await page.locator('.candidate .number').allTextContents()).sort())
      .toEqual(ids)

  test('state that a link carries also survives a reload', async ({ page }) => {
    await page.goto('/choose?needs=link,reload')
    await expectCandidates(
      page,
      idsOf((lesson) => lesson.capabilities.linkCarriesState || hasTable(lesson)),
    )
    await expect(page.getByText('No single approach fits')).toHaveCount(0)
  })

  test('a long list, or a link to what the server stores, gets the tables', async ({ page }) => {
    for (const needs of ['long-list', 'server,link']) {
      await page.goto(`/choose?needs=${needs}`)
      await expectCandidates(page, idsOf(hasTable))
    }
    // The experiment with the count and cart would show a no.
    await expect(
      page.locator('.candidate').getByRole('link', { name: 'Yes: Travels in a link' }).first(),
    ).toHaveAttribute('href', '/compare?a=16&b=17&view=live&path=%2Ftable')

    await page.goto('/choose?needs=no-javascript,long-list')
    await expectCandidates(
      page,
      idsOf((lesson) => hasTable(lesson) && lesson.capabilities.worksWithoutJavaScript),
    )
    await expectAccessible(page)
  })

  test('“read the code” opens the task for the needs that were ticked', async ({ page }) => {
    const link = page.getByRole('link', { name: 'read the code' })
    for (const [needs, path] of [
      ['', '/tasks'],
      ['reload', '/tasks/survive-a-reload'],
      ['reload,link', '/tasks/keep-a-filter-in-the-url'],
      ['server,link,long-list', '/tasks/search-and-page'],
    ]) {
      await page.goto(`/choose?needs=${needs}`)
      await link.click()
      await expect(page).toHaveURL((url) => url.pathname === path)
      await expect(page.getByRole('article').first()).toBeVisible()
      await expect(page.getByText('Not in this lesson')).toHaveCount(0)
    }
  })
})

test('the form works without JavaScript', async ({ browser, site }) => {
  const page = await browser.newPage({ javaScriptEnabled: false })
  await page.goto(`${site.url}/choose?needs=link`)
  await page.getByRole('checkbox', { name: 'Works without JavaScript' }).press('Space')
  await page.getByRole('button', { name: 'Show what fits' }).press('Enter')
  await expect(page).toHaveURL(`${site.url}/choose?needs=link,no-javascript`)
  await expect(page.getByRole('checkbox', { checked: true })).toHaveCount(2)
  await page.close()
})

test('an untidy address is tidied, and an unknown need is named', async ({ site }) => {
  const untidy = await site.request('/choose?needs=+LINK+,,reload&needs=survivesReload')
  expect(untidy.headers.location).toBe('/choose?needs=reload,link')
  const { body } = await site.request('/choose?needs=link,%3Cb%3Efast')
  expect(body).toContain('There is no need named “&lt;b&gt;fast”')
})
