import { expect } from '@playwright/test'

function counterOn(page) {
  const modifier = page.getByRole('spinbutton', { name: 'Modifier' })
  const press = (name) => page.getByRole('button', { name, exact: true }).click()

  return {
    count: page.getByTestId('count'),
    modifier,
    press,
    async apply(name, value) {
      await modifier.fill(String(value))
      await press(name)
    },
  }
}

function cartOn(page) {
  return {
    products: page.getByTestId('product'),
    lines: page.getByTestId('cart-line'),
    total: page.getByTestId('cart-total'),
    quantity: (name) => page.getByRole('spinbutton', { name: `Quantity of ${name}` }),
    remove: (name) => page.getByRole('button', { name: `Remove ${name}` }).click(),
    async add(...names) {
      for (const name of names)
        await page.getByRole('button', { name: `Add ${name} to cart` }).click()
    },
  }
}

function todosOn(page) {
  const entry = page.getByPlaceholder('What needs to be done?')
  const rows = page.locator('ul.todo-list').getByTestId('todo-item')
  const row = (title) => rows.filter({ has: page.getByText(title, { exact: true }) })

  return {
    entry,
    rows,
    row,
    titles: page.getByTestId('todo-title'),
    left: page.getByTestId('todo-count'),
    editor: page.getByRole('textbox', { name: 'Edit' }),
    markAll: page.getByLabel('Mark all as complete'),
    clearCompleted: page.getByRole('button', { name: 'Clear completed' }),
    toggle: (title) => row(title).locator('.toggle'),
    filter: (name) => page.getByRole('link', { name, exact: true }),
    delete: (title) => page.getByRole('button', { name: `Delete ${title}`, exact: true }).click(),
    async add(...titles) {
      for (const title of titles) {
        await entry.fill(title)
        await entry.press('Enter')
        await expect(row(title.trim()).first()).toBeVisible()
      }
    },
    async openDetails(title) {
      await page.getByRole('link', { name: `Details of ${title}`, exact: true }).click()
      await expect(page.getByLabel('Due date')).toBeVisible()
    },
  }
}

/** One tab of a lesson, driven as a person drives it. */
export function appOn(page, { scripts = true } = {}) {
  const ready = async () => {
    if (scripts) await expect(page.locator('html')).toHaveAttribute('data-ready')
  }
  const saving = page.getByTestId('saving')
  const saved = () => expect(saving).toBeHidden()

  return {
    page,
    ready,
    saving,
    saved,
    message: page.getByTestId('message'),
    /** Count, units in the cart, open todos. */
    header: page.getByTestId(/^header-(count|cart|todos)$/),
    counter: counterOn(page),
    cart: cartOn(page),
    todos: todosOn(page),
    details: {
      title: page.getByLabel('Title', { exact: true }),
      dueDate: page.getByLabel('Due date'),
      done: page.getByLabel('Done', { exact: true }),
      save: () => page.getByRole('button', { name: 'Save' }).click(),
    },
    async open(path) {
      await saved()
      const response = await page.goto(path)
      await ready()
      return response
    },
    async reload() {
      await saved()
      await page.reload()
      await ready()
    },
    async goTo(name) {
      await page.getByRole('link', { name, exact: true }).click()
      await expect(page.getByRole('heading', { level: 1 })).toHaveText(name)
      await ready()
    },
  }
}

/** Leaves a count of 7, two notebooks and one todo, and ends on the list. */
export async function fillEverything(app, title = 'Water the fern') {
  await app.open('/counter')
  await app.counter.apply('Add', 7)
  await expect(app.counter.count).toHaveText('7')
  await app.goTo('Cart')
  await app.cart.add('Notebook', 'Notebook')
  await expect(app.cart.total).toHaveText('$25.00')
  await app.goTo('Todos')
  await app.todos.add(title)
  await app.saved()
}

export const FILLED = ['7', '2', '1']
export const UNTOUCHED = ['0', '0', '0']
