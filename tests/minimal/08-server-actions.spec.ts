import { FAILED_REQUEST, failWrites, holdWrites } from '../../workshop/contract/network'
import { expectOneCountForAll, nextWrite } from './support/common-steps'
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

test('the list in the text refuses, previews and deletes', async ({
  counter: { page },
  secondBrowser,
  startInstance,
  browserConsole,
  sql,
}) => {
  browserConsole.allow(FAILED_REQUEST)
  await sql(`DELETE FROM "Todo" WHERE "ownerId" = 'server-actions-list'`)
  const { url } = await startInstance({ dir: 'docs/examples/server-actions-list' })
  const alertOn = (page) => page.getByRole('main').getByRole('alert')
  const withoutScripts = (await secondBrowser({ javaScriptEnabled: false })).page
  async function open(tab) {
    await tab.goto(url)
    if (tab === page) await hydrated(page.getByRole('button', { name: 'Save' }))
  }

  for (const [tab, text] of [
    [withoutScripts, 'Tea'],
    [page, 'Milk'],
  ]) {
    const title = tab.getByLabel('Title')
    await open(tab)
    await title.fill('a')
    await title.press('Enter')
    await expect(alertOn(tab)).toHaveText('Write a longer title.')
    await expect(title).toHaveValue('a')

    await title.fill(text)
    await title.press('Enter')
    await expect(tab.getByLabel(text)).toBeVisible()
    await expect(title).toHaveValue('')
  }

  await failWrites(page)
  const release = await holdWrites(page)
  await page.getByLabel('Milk').click()
  await expect(page.getByLabel('Milk')).toBeChecked()
  release()
  await expect(alertOn(page)).toHaveText('Could not save.')
  await expect(page.getByLabel('Milk')).not.toBeChecked()

  await page.getByLabel('Milk').click()
  await page.getByRole('button', { name: 'Delete' }).first().click()
  await expect(page.getByLabel('Tea')).toHaveCount(0)
  await open(withoutScripts)
  await expect(withoutScripts.getByLabel('Milk')).toBeChecked()
})
