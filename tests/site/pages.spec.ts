import { diffFolders } from '../../workshop/diff'
import { splitPath } from '../../workshop/catalogue/graph'
import { CAPABILITIES, isLessonBranch, listLessons } from '../../workshop/catalogue/lessons'
import { expect, expectAccessible, test } from './support/fixtures'

const lessons = listLessons()

test('the home page maps every lesson, and its table is that of the lesson.json files', async ({
  page,
}) => {
  await page.goto('/')
  const links = await page
    .locator('.lesson-map a')
    .evaluateAll((links) => links.map((link) => link.pathname))
  expect(links.sort()).toEqual(lessons.map(({ folder }) => `/lessons/${folder}`).sort())

  for (const { key, label } of CAPABILITIES) {
    const cells = await page
      .getByRole('row', { name: label })
      .getByRole('link')
      .evaluateAll((links) => links.map(({ ariaLabel, href }) => ({ ariaLabel, href })))
    expect(cells.map(({ ariaLabel }) => ariaLabel.startsWith('Yes'))).toEqual(
      lessons.map(({ capabilities }) => capabilities[key]),
    )
    if (new Set(lessons.map(({ capabilities }) => capabilities[key])).size < 2) continue

    // Each cell leads to its own lesson, beside one that differs in just this respect.
    cells.forEach(({ href }, index) => {
      const params = new URL(href).searchParams
      const pair = lessons.filter(({ id }) => [params.get('a'), params.get('b')].includes(id))
      expect(pair).toContain(lessons[index])
      expect(pair.map(({ capabilities }) => capabilities[key]).sort()).toEqual([false, true])
      expect([params.get('view'), params.get('try')]).toEqual(['live', key])
    })
  }
  await expectAccessible(page)
})

test('the home page offers a route for each goal', async ({ page }) => {
  test.skip(isLessonBranch(lessons), 'needs the other lessons')
  await page.goto('/')
  const route = (name) => page.getByRole('list', { name }).getByRole('link')

  await expect(route('Learn the path')).toHaveText(
    splitPath(lessons).path.map(({ id, title }) => `${id} ${title}`),
  )
  await expect(route('Start a new project')).toContainText(['01', '11', '08', '16', '12', '17'])
  await expect(route('Maintain a Redux app').first()).toHaveAttribute(
    'href',
    '/lessons/03-redux-toolkit',
  )
})

test('the chosen theme overrides the system and outlasts a reload', async ({ page }) => {
  await page.goto('/')
  await page.getByRole('button', { name: 'Dark theme' }).click()
  await page.reload()
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(22, 21, 20)')
  await page.getByRole('button', { name: 'Dark theme', pressed: true }).click()
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(250, 249, 247)')
})

test('an unknown lesson gets the list', async ({ page, expectedErrors }) => {
  expectedErrors.push(/404/)
  expect((await page.goto('/compare?a=98&b=99')).status()).toBe(404)
  await expect(page.getByRole('main')).toContainText(lessons[0].folder)
  await expectAccessible(page)
})

test.describe('the code comparison', () => {
  const [a, b] = lessons.slice(1, 3).length === 2 ? lessons.slice(1, 3) : lessons
  test.skip(!b, 'needs two lessons')

  test("is in the server's HTML, coloured, with changed words marked", async ({
    browser,
    site,
  }) => {
    const page = await browser.newPage({ javaScriptEnabled: false })
    await page.goto(`${site.url}/compare?a=${a.number}&b=${b.folder}`)
    const files = diffFolders(a.dir, b.dir)
    const changed = files.filter(({ status }) => status !== 'identical')

    const list = page.getByRole('navigation', { name: 'Changed files' }).getByRole('link')
    await expect(list).toHaveCount(changed.length)
    await expect(list.first()).toContainText(`+${changed[0].added}`)
    await expect(page.locator('.diff-file').first().locator('ins')).toHaveText(
      changed[0].rows.filter((row) => row.changed && row.after).map((row) => row.after.text),
    )
    await expect(page.locator('.split ins mark').first()).toBeVisible()
    await expect(page.locator('.split del .t-keyword').first()).toBeVisible()

    const identical = page.getByRole('link', { name: 'next.config.ts' })
    await expect(identical).toBeHidden()
    await page.getByText(`${files.length - changed.length} identical files`).click()
    await expect(identical).toBeVisible()
    await page.close()
  })

  test('keeps its filter, layout and pair in the address', async ({ page }) => {
    await page.goto(`/compare?a=${a.id}&b=${b.id}`)
    await page.getByRole('link', { name: 'Counter', exact: true }).click()
    await expect(page.locator('.diff-file .path').filter({ hasNotText: 'counter' })).toHaveCount(0)
    await expect(page.getByRole('link', { name: 'Counter', exact: true })).toBeFocused()
    await expectAccessible(page)

    await page.getByRole('link', { name: 'Unified' }).click()
    await expect(page.locator('.split')).toHaveCount(0)
    await page.getByRole('link', { name: 'Swap the lessons' }).click()
    await expect(page).toHaveURL(`/compare?a=${b.id}&b=${a.id}&layout=unified&feature=counter`)

    await page.getByLabel('Second lesson').selectOption(b.id)
    await expect(page.getByText('No differences')).toBeVisible()
    await expect(page.getByLabel('Second lesson')).toBeFocused()
    await page.goBack()
    await expect(page.getByLabel('Second lesson')).toHaveValue(a.id)
    await expect(page.locator('.unified ins').first()).toBeVisible()
  })

  test('shows two smallest versions, or one beside a whole app', async ({ page }) => {
    const paths = page.locator('.diff-file .path')
    await page.goto(`/compare?a=${a.id}&b=${b.id}&feature=cart`)
    await page.getByRole('link', { name: 'Smallest', exact: true }).click()
    await expect(page).toHaveURL(`/compare?a=${a.id}&b=${b.id}&app=minimal`)
    await expect(paths.filter({ hasText: 'app/page.tsx' })).toHaveCount(1)
    await expect(paths.filter({ hasText: 'features/' })).toHaveCount(0)

    await page.getByLabel('Second lesson').selectOption(a.id)
    await expect(paths.filter({ hasText: 'features/cart/cart.tsx' })).toHaveCount(1)
    await page.getByRole('link', { name: 'Swap the lessons' }).click()
    await expect(page).toHaveURL(`/compare?a=${a.id}&b=${a.id}%2Fminimal`)
    await expect(page.getByLabel('Second lesson')).toHaveValue(`${a.id}/minimal`)
  })
})
