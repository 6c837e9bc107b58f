import { expect, type FrameLocator, type Page } from '@playwright/test'

/** A tab that shows a lesson, or a frame that does. */
export type Root = Page | FrameLocator

/**
 * The page in view. Next.js keeps pages that were left in the document, hidden, and only `getByRole`
 * skips those by itself. A smallest version has no `<main>`.
 */
const mainOf = (root: Root) => root.locator('main:visible, body:not(:has(main))')

function counterOn(root: Root) {
  const modifier = root.getByRole('spinbutton', { name: 'Modifier' })
  const press = (name: string) => root.getByRole('button', { name, exact: true }).click()

  return {
    count: mainOf(root).getByTestId('count'),
    modifier,
    press,
    async apply(name: string, value: number) {
      await modifier.fill(String(value))
      await press(name)
    },
  }
}

function cartOn(root: Root) {
  return {
    products: mainOf(root).getByTestId('product'),
    lines: mainOf(root).getByTestId('cart-line'),
    total: mainOf(root).getByTestId('cart-total'),
    quantity: (name: string) => root.getByRole('spinbutton', { name: `Quantity of ${name}` }),
    remove: (name: string) => root.getByRole('button', { name: `Remove ${name}` }).click(),
    async add(...names: string[]) {
      for (const name of names)
        await root.getByRole('button', { name: `Add ${name} to cart` }).click()
    },
  }
}

function todosOn(root: Root) {
  const entry = mainOf(root).getByPlaceholder('What needs to be done?')
  const rows = mainOf(root).locator('ul.todo-list').getByTestId('todo-item')
  const row = (title: string) => rows.filter({ has: root.getByText(title, { exact: true }) })

  return {
    entry,
    rows,
    row,
    titles: mainOf(root).getByTestId('todo-title'),
    left: mainOf(root).getByTestId('todo-count'),
    editor: root.getByRole('textbox', { name: 'Edit' }),
    markAll: mainOf(root).getByLabel('Mark all as complete'),
    clearCompleted: root.getByRole('button', { name: 'Clear completed' }),
    toggle: (title: string) => row(title).locator('.toggle'),
    filter: (name: string) => root.getByRole('link', { name, exact: true }),
    delete: (title: string) =>
      root.getByRole('button', { name: `Delete ${title}`, exact: true }).click(),
    async add(...titles: string[]) {
      for (const title of titles) {
        await entry.fill(title)
        await entry.press('Enter')
        await expect(row(title.trim()).first()).toBeVisible()
      }
    },
    async openDetails(title: string) {
      await root.getByRole('link', { name: `Details of ${title}`, exact: true }).click()
      await expect(mainOf(root).getByLabel('Due date')).toBeVisible()
    },
  }
}

function tableOn(root: Root) {
  const main = mainOf(root)
  const link = (name: string) => main.getByRole('link', { name, exact: true })
  const checkbox = (subject: string) =>
    root.getByRole('checkbox', { name: `Select ${subject}`, exact: true })

  return {
    element: root.getByRole('table'),
    rows: main.getByTestId('table-row'),
    titles: main.getByTestId('table-title'),
    statuses: main.getByTestId('table-status'),
    pageStatus: main.getByTestId('page-status'),
    selectedCount: main.getByTestId('selected-count'),
    search: root.getByRole('searchbox', { name: 'Search' }),
    /** The edit form's select. Its other fields are those of `details`. */
    status: root.getByRole('combobox', { name: 'Status' }),
    link,
    checkbox,
    follow: (name: string) => link(name).click(),
    press: (name: string) => root.getByRole('button', { name, exact: true }).click(),
    async select(...subjects: string[]) {
      for (const subject of subjects) await checkbox(subject).check()
    },
    async edit(title: string) {
      await link(`Edit ${title}`).click()
      await expect(main.getByLabel('Title', { exact: true })).toHaveValue(title)
    },
  }
}

/** The test ids and accessible names that every lesson has. They are public: do not rename one. */
export function controlsOn(root: Root) {
  return {
    /** Start here to find anything else on the page by its text, label or test id. */
    main: mainOf(root),
    saving: root.getByTestId('saving'),
    /** Only where changes can wait for the network. */
    queued: root.getByTestId('queued'),
    waiting: root.getByTestId('waiting'),
    refused: root.getByTestId('refused'),
    message: mainOf(root).getByTestId('message'),
    /** Count, units in the cart, open todos. */
    header: root.getByTestId(/^header-(count|cart|todos)$/),
    counter: counterOn(root),
    cart: cartOn(root),
    todos: todosOn(root),
    /** Only in lessons with the trait `table`. */
    table: tableOn(root),
    details: {
      title: mainOf(root).getByLabel('Title', { exact: true }),
      dueDate: mainOf(root).getByLabel('Due date'),
      done: mainOf(root).getByLabel('Done', { exact: true }),
      save: () => root.getByRole('button', { name: 'Save' }).click(),
    },
  }
}
