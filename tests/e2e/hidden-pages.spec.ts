import { fillEverything } from '../../workshop/contract/app'
import { expect, test } from '../../workshop/contract/fixtures'
import {
  FAILED_REQUEST,
  failWrites,
  holdWrites,
  recordStates,
} from '../../workshop/contract/network'
import { lacks, needs, slow, tags, whereDiffers } from '../../workshop/contract/tags'

// With Cache Components, Next.js hides a page that the visitor leaves, and keeps its state.
const eachRouting = whereDiffers('app/todos/page.tsx')
// The lessons with product pages use the Pages Router, which unmounts a page instead.
const eachAppRouting = tags(eachRouting, lacks('productPages'))
const eachDetailsPage = tags(eachRouting, needs('storedOnServer'))

test(
  'pages that were left are hidden, and the title and the skip link are the visible page’s',
  eachAppRouting,
  async ({ app, page }) => {
    const countOf = (...locators) => Promise.all(locators.map((locator) => locator.count()))
    const { counter, cart, todos, details, message } = app
    await fillEverything(app, 'Plan')
    await expect.poll(() => countOf(counter.count, cart.products, message)).toEqual([0, 0, 1])
    await expect(page.getByTestId('count')).toBeAttached()

    await todos.add('Pack')
    await todos.openDetails('Plan')
    await app.goTo('Todos')
    await todos.openDetails('Pack')
    await expect(details.title).toHaveValue('Pack')
    await expect
      .poll(() => countOf(details.dueDate, todos.rows, page.locator('#content')))
      .toEqual([1, 0, 1])

    await app.goTo('Cart')
    await expect.poll(() => countOf(todos.rows, details.dueDate, message)).toEqual([0, 0, 1])
    await expect(page).toHaveTitle('Cart · State Workbook')

    await page.goBack()
    await expect(page).toHaveTitle('Todo details · State Workbook')
    await page.getByRole('link', { name: 'Skip to content' }).press('Enter')
    await expect(page).toHaveURL(/#content$/)
    await page.keyboard.press('Tab')
    await expect(details.title).toBeFocused()
  },
)

test(
  'a page that is shown again is up to date from its first frame, and takes the focus',
  tags(slow, eachDetailsPage),
  async ({ app, page }) => {
    const { todos, details } = app
    await app.open('/todos')
    await todos.add('Plan')
    await todos.entry.press('Enter')
    await expect(app.message).toContainText('blank')
    await app.saved()
    await todos.openDetails('Plan')
    await details.title.fill('Pack')
    const shown = await recordStates(page, '[data-testid=todo-title], [data-testid=message] p')
    await details.save()
    await expect(todos.titles).toHaveText(['Pack'])
    expect(await shown()).toEqual(['', 'Pack'])
    await expect(todos.entry).toBeFocused()

    await app.goTo('Counter')
    await page.goBack()
    await expect(todos.entry).toBeFocused()
    await app.ready()
  },
)

test(
  'each visit to the details starts from the stored todo',
  tags(slow, eachDetailsPage),
  async ({ app, page }) => {
    const { todos, details } = app
    await app.open('/todos')
    await todos.add('Plan')
    await app.saved()
    await todos.openDetails('Plan')
    await details.title.fill('')
    await details.dueDate.fill('2027-03-01')
    await details.save()
    await expect(app.message).toContainText('blank')
    await page.getByRole('link', { name: 'Cancel' }).click()
    await todos.toggle('Plan').check()
    await app.saved()

    await todos.openDetails('Plan')
    await expect(details.title).toHaveValue('Plan')
    await expect(details.title).toHaveAttribute('aria-invalid', 'false')
    await expect(details.dueDate).toHaveValue('')
    await expect(details.done).toBeChecked()
    await expect(app.message).toBeEmpty()

    // A save that succeeded on an earlier visit must not send the next one back to the list.
    for (const [before, after] of [
      ['Plan', 'Pack'],
      ['Pack', 'Go'],
    ]) {
      await expect(details.title).toHaveValue(before)
      await details.title.fill(after)
      await details.save()
      await todos.openDetails(after)
    }
  },
)

test(
  'Back with an editor open saves it, as leaving the field does',
  tags(slow, eachRouting),
  async ({ app, page }) => {
    await app.open('/counter')
    await app.goTo('Todos')
    await app.todos.add('Plan')
    await app.saved()
    await app.todos.row('Plan').dblclick()
    await app.todos.editor.fill('Pack')
    await page.goBack()
    await expect(app.counter.count).toBeVisible()
    await app.saved()

    await app.goTo('Todos')
    await expect(app.todos.titles).toHaveText(['Pack'])
    await expect(app.todos.entry).toBeFocused()
  },
)

test(
  'a todo that fails to save after its page was left is offered again',
  needs('restApi', 'rollsBack'),
  async ({ app, page, browserConsole }) => {
    browserConsole.allow(FAILED_REQUEST)
    await app.open('/todos')
    await failWrites(page)
    const release = await holdWrites(page)
    await app.todos.add('Plan')
    await app.goTo('Counter')
    release()
    await expect(app.message).toContainText('Could not save')

    await app.goTo('Todos')
    await page.getByRole('button', { name: 'Send again: Plan' }).click()
    await expect(app.todos.titles).toHaveText(['Plan'])
    await app.saved()
  },
)
