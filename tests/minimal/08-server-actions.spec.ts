import { FAILED_REQUEST, failWrites, holdWrites } from '../../workshop/contract/network'
import { expectExampleToKeepItsGuest } from '../guest-cookie'
import { expectOneCountForAll, nextWrite } from './support/common-steps'
import { editedExample } from './support/edited-copy'
import { ERROR_PAGE, expect, hydrated, test } from './support/fixtures'

test('it counts with JavaScript off', async ({ counter: _emptied, secondBrowser }) => {
  const visitor = await secondBrowser({ javaScriptEnabled: false })
  await visitor.open()
  await visitor.page.getByRole('button', { name: 'Add' }).click()
  await expect(visitor.count).toHaveText('1')
})

test('1. the count waits for the server, and nothing says so', async ({ counter }) => {
  const { page } = counter
  await counter.open()
  const release = await holdWrites(page)
  await Promise.all([nextWrite(page), counter.add()])
  await expect(page.locator('form')).toHaveText('0Add')

  release()
  await expect(counter.count).toHaveText('1')
})

for (const [step, delivered, count] of [
  ['2. a failed write replaces the page', false, '0'],
  ['3. so does a lost answer, though it has counted', true, '1'],
]) {
  test(step, async ({ counter, browserConsole }) => {
    const { page } = counter
    browserConsole.allow(FAILED_REQUEST, /Failed to fetch/)
    await counter.open()
    await failWrites(page, { delivered })
    await counter.add()
    await expect(page.getByText(ERROR_PAGE)).toBeVisible()
    await expect(counter.count).toHaveCount(0)

    await page.reload()
    await expect(counter.count).toHaveText(count)
  })
}

test('4. every visitor has the same count', expectOneCountForAll)

test('the list in the text refuses, edits, previews and deletes', async ({
  counter: { page },
  secondBrowser,
  startInstance,
  browserConsole,
}) => {
  browserConsole.allow(FAILED_REQUEST)
  const { url } = await startInstance({ dir: 'docs/examples/server-actions-list' })
  const withoutScripts = (await secondBrowser({ javaScriptEnabled: false })).page
  // A page that was left stays in the document, hidden, and roles do not find what is hidden.
  const alertOn = (tab) => tab.locator('p').and(tab.getByRole('alert'))
  const titleOn = (tab) => tab.getByRole('textbox', { name: 'Title' })
  const rowsOn = (tab) => tab.getByRole('checkbox')

  async function refuseThenSave(tab, text) {
    await titleOn(tab).fill('a')
    await titleOn(tab).press('Enter')
    await expect(alertOn(tab)).toHaveText('Write a longer title.')
    await expect(titleOn(tab)).toHaveValue('a')

    await titleOn(tab).fill(text)
    await titleOn(tab).press('Enter')
    await expect(rowsOn(tab)).toHaveAccessibleName(text)
  }

  async function openEditPage(tab, title) {
    await tab.getByRole('link', { name: 'Edit' }).click()
    await expect(rowsOn(tab)).toHaveCount(0)
    await expect(titleOn(tab)).toHaveValue(title)
    await expect(alertOn(tab)).toHaveCount(0)
  }

  // Each visitor has one row, so neither sees the other's.
  for (const tab of [withoutScripts, page]) {
    await tab.goto(url)
    if (tab === page) await hydrated(titleOn(page))
    await refuseThenSave(tab, 'Tea')
    await expect(titleOn(tab)).toHaveValue('')
    await openEditPage(tab, 'Tea')
    await refuseThenSave(tab, 'Milk')
    await openEditPage(tab, 'Milk')
    await tab.goto(url)
  }

  await hydrated(rowsOn(page))
  await titleOn(page).fill('A draft')
  for (const name of ['Delete', 'Save']) {
    await failWrites(page)
    await page.getByRole('button', { name }).click()
    await expect(alertOn(page).first()).toContainText(name === 'Save' ? 'Reload' : 'Could not save')
    await expect(titleOn(page)).toHaveValue('A draft')
  }
  await page.reload()

  await hydrated(rowsOn(page))
  await failWrites(page)
  const release = await holdWrites(page)
  await rowsOn(page).click()
  await expect(rowsOn(page)).toBeChecked()
  release()
  await expect(alertOn(page)).toHaveText('Could not save.')
  await expect(rowsOn(page)).not.toBeChecked()

  await rowsOn(page).click()
  await expect.poll(async () => (await page.request.get(url)).text()).toContain('checked=""')

  await expectExampleToKeepItsGuest(withoutScripts)
  await withoutScripts.getByRole('button', { name: 'Delete' }).click()
  await expect(rowsOn(withoutScripts)).toHaveCount(0)
})

test('the form in the text keeps every kind of field', async ({
  counter: { page },
  lesson,
  secondBrowser,
  startInstance,
}) => {
  const { url } = await startInstance({ dir: editedExample(lesson, 'server-actions-list') })
  const withoutScripts = (await secondBrowser({ javaScriptEnabled: false })).page

  for (const tab of [withoutScripts, page]) {
    const field = (name) => tab.locator(`[name=${name}]`)
    const entered = () =>
      field('title').evaluate(({ form }) =>
        [...new FormData(form)].filter(([name]) => !/^(\$|title)/.test(name)),
      )
    async function expectKeptAfterError(title) {
      const before = await entered()
      await field('title').fill(title)
      const release = tab === page ? await holdWrites(page) : undefined
      await tab.getByRole('button', { name: 'Save' }).click()
      if (release) await expect(tab.getByRole('button', { name: 'Saving…' })).toBeDisabled()
      release?.()
      await expect(tab.getByText('Write a longer title.')).toBeVisible()
      await expect(tab.getByRole('button', { name: 'Save' })).toBeEnabled()
      await expect(field('title')).toHaveValue(title)
      expect(await entered()).toEqual(before)
    }

    await tab.goto(url)
    if (tab === page) await hydrated(field('title'))
    const empty = await entered()
    await field('size').selectOption('Large')
    await field('tags').selectOption(['Home', 'Work'])
    await field('when').last().check()
    await field('urgent').check()
    await field('due').fill('2027-03-01')
    await field('notes').fill('\nTwo\nlines')
    await expectKeptAfterError('a')

    await field('tags').selectOption('Work')
    await field('when').first().check()
    await field('urgent').uncheck()
    await expectKeptAfterError('b')

    await field('title').fill('Tea')
    await tab.getByRole('button', { name: 'Save' }).click()
    await expect(tab.getByRole('checkbox', { name: 'Tea' })).toBeVisible()
    await expect.poll(entered).toEqual(empty)
  }
})
