import { keepsTodos, thenAfterReload } from '../../workshop/contract/app'
import { expect, test } from '../../workshop/contract/fixtures'
import { seedTodos, submitTodos } from '../../workshop/contract/seed'
import { id, lacks, needs, once, slow, tags, whereDiffers } from '../../workshop/contract/tags'

test(
  'Enter appends a trimmed todo, and a blank or overlong one is refused',
  once,
  async ({ app, page }) => {
    const { todos } = app
    await app.open('/')
    await app.goTo('Todos')
    await expect(todos.entry).toBeFocused()
    for (const control of [todos.markAll, todos.left, todos.clearCompleted])
      await expect(control).toBeHidden()

    await todos.add('  Buy milk  ')
    await expect(todos.entry).toHaveValue('')
    await expect(todos.left).toHaveText('1 item left')
    await todos.add('Call home')
    await expect(todos.left).toHaveText('2 items left')

    for (const [typed, cause] of [
      ['   ', 'blank'],
      ['x'.repeat(201), '200'],
    ]) {
      await todos.entry.fill(typed)
      await page.keyboard.press('Enter')
      await expect(app.message).toContainText(cause)
      await expect(todos.entry).toHaveValue(typed)
    }
    await app.saved()
    expect(await todos.rows.allTextContents()).toEqual(['Buy milk', 'Call home'])
    await expect(todos.rows.first().locator('input, a, button')).toHaveCount(3)
  },
)

test(
  'text in any script stays text',
  tags(needs('survivesReload'), lacks('todosInMemory'), whereDiffers('features/todos/todos.tsx')),
  async ({ app }) => {
    const titles = [
      '<img src=x onerror=alert(1)>',
      '</script> $& "\\',
      'שלום  עולם',
      '🌱'.repeat(200),
      '$undefined',
    ]
    await app.open('/todos')
    await submitTodos(app, titles)
    await expect(app.todos.rows).toHaveCount(titles.length)
    expect(await app.todos.titles.allTextContents()).toEqual(titles)
    await app.reload()
    expect(await app.todos.titles.allTextContents()).toEqual(titles)
  },
)

test(
  'todos are ticked, marked all at once, renamed, cleared and deleted',
  id('todos-ticked'),
  async ({ app, lesson }) => {
    const { todos } = app
    // An x stands for a completed todo.
    const expectDone = (marks) =>
      expect(todos.rows).toHaveClass([...marks].map((mark) => (mark === 'x' ? 'completed' : '')))

    await app.open('/todos')
    await todos.add('One', 'Two', 'Three', 'Four', 'Five', 'Six')

    await todos.markAll.check()
    await expectDone('xxxxxx')
    await todos.toggle('Two').uncheck()
    await expectDone('x-xxxx')
    await expect(todos.markAll).not.toBeChecked()
    await todos.toggle('Two').check()
    await thenAfterReload(app, lesson, () => expect(todos.markAll).toBeChecked())
    await todos.markAll.uncheck()
    await expectDone('------')
    await expect(todos.clearCompleted).toBeHidden()

    // Each change is to a row in the middle. The rows on both sides must never feel it.
    await todos.toggle('Two').check()
    await todos.toggle('Five').check()
    await expect(app.header.last()).toHaveText('4')
    await todos.row('Three').dblclick()
    await todos.editor.fill('Third')
    await todos.editor.press('Enter')
    await todos.delete('Four')
    await expect(todos.titles).toHaveText(['One', 'Two', 'Third', 'Five', 'Six'])
    await expectDone('-x-x-')

    await todos.clearCompleted.click()
    await thenAfterReload(app, lesson, async () => {
      await expect(todos.titles).toHaveText(['One', 'Third', 'Six'])
      await expectDone('---')
    })
  },
)

test(
  'a double click edits: Enter and leaving save, Escape discards, empty text deletes',
  once,
  async ({ app }) => {
    const { todos } = app
    await app.open('/todos')
    await todos.add('One', 'Two', 'Three', 'Four')

    async function edit(title, text) {
      await todos.row(title).dblclick()
      await expect(todos.editor).toHaveValue(title)
      await expect(
        todos.rows.filter({ has: todos.editor }).locator('input, label, a, button'),
      ).toHaveCount(1)
      await todos.editor.fill(text)
    }

    await edit('One', 'x'.repeat(201))
    await todos.editor.press('Enter')
    await expect(app.message).toContainText('200')
    await todos.editor.fill('  First  ')
    await todos.editor.press('Enter')
    await edit('Two', 'Second')
    await todos.editor.blur()
    await edit('Three', 'Never mind')
    await todos.editor.press('Escape')
    await edit('Four', ' ')
    await todos.editor.press('Enter')

    await app.saved()
    expect(await todos.titles.allTextContents()).toEqual(['First', 'Second', 'Three'])
  },
)

test(
  'the Enter that confirms an input method’s text does not end an edit',
  once,
  async ({ app, page, context }) => {
    await app.open('/todos')
    await app.todos.add('One')
    await app.todos.row('One').dblclick()
    await app.todos.editor.clear()

    const browser = await context.newCDPSession(page)
    await browser.send('Input.imeSetComposition', {
      text: 'にほん',
      selectionStart: 3,
      selectionEnd: 3,
    })
    await browser.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Enter',
      windowsVirtualKeyCode: 229,
    })
    await browser.send('Input.insertText', { text: '日本' })
    await expect(app.todos.editor).toHaveValue('日本')

    await page.keyboard.press('Enter')
    await expect(app.todos.titles).toHaveText(['日本'])
  },
)

test(
  'each filter is a step in history',
  tags(
    id('filter-history'),
    whereDiffers('app/todos/page.tsx', 'pages/todos/index.tsx', 'address'),
  ),
  async ({ app, page, lesson }) => {
    const { todos } = app
    await app.open('/todos')
    await todos.add('Open', 'Shut')
    await todos.toggle('Shut').check()
    await expect(todos.filter('All')).toHaveClass('selected')
    await expect(page.getByRole('link', { name: /all|active|completed/i })).toHaveCount(3)

    await todos.filter('Active').click()
    await expect(todos.titles).toHaveText(['Open'])
    await todos.filter('Completed').click()
    await expect(page).toHaveURL('/todos?filter=completed')
    await expect(todos.titles).toHaveText(['Shut'])
    await expect(todos.filter('Completed')).toHaveClass('selected')

    await page.goBack()
    await expect(todos.titles).toHaveText(['Open'])
    await page.goBack()
    await expect(todos.titles).toHaveText(['Open', 'Shut'])

    await todos.filter('Active').click()
    await expect(todos.titles).toHaveText(['Open'])
    await app.goTo('Todos')
    await expect(todos.titles).toHaveText(['Open', 'Shut'])

    await app.open('/todos?filter=Completed')
    await expect(todos.titles).toHaveText(keepsTodos(lesson) ? ['Shut'] : [])
  },
)

test(
  'the details page keeps an invalid form, and saves a valid one',
  tags(id('details-form'), whereDiffers('features/todos/todo-details.tsx')),
  async ({ app, page, lesson }) => {
    const { details, todos } = app
    await app.open('/todos')
    await todos.add('Plan')
    await todos.openDetails('Plan')
    await expect(page).toHaveURL(/\/todos\/[\da-f-]{36}$/)

    await details.title.fill('x'.repeat(201))
    await details.dueDate.fill('2027-03-01')
    await details.done.check()
    await details.save()
    await expect(app.message).toContainText('The limit is 200')
    await expect(details.title).toHaveAttribute('aria-invalid', 'true')
    await app.saved()
    await expect(details.title).toHaveValue('x'.repeat(201))
    await expect(details.dueDate).toHaveValue('2027-03-01')
    await expect(details.done).toBeChecked()

    await details.title.fill(' Plan the trip ')
    await details.save()
    await expect(page).toHaveURL('/todos')
    await expect(todos.rows).toHaveClass(['completed'])
    await expect(todos.row('Plan the trip').locator('time')).toHaveText('Mar 1, 2027')
    await expect(app.message).toBeEmpty()

    await todos.openDetails('Plan the trip')
    await details.dueDate.press('Backspace')
    await details.save()
    await expect(app.message).toContainText('not complete')
    await details.dueDate.fill('2027-03-02')
    await details.dueDate.clear()
    await details.save()
    await expect(page).toHaveURL('/todos')
    await thenAfterReload(app, lesson, () => expect(todos.rows).toHaveText(['Plan the trip']))
  },
)

test(
  'an unknown id says so',
  whereDiffers('features/todos/todo-details.tsx'),
  async ({ app, page }) => {
    for (const id of [crypto.randomUUID(), 'constructor']) {
      await app.open(`/todos/${id}`)
      await expect(page.getByText('That todo was not found')).toBeVisible()
    }
  },
)

test(
  'the keyboard alone adds, ticks and deletes, and never loses its place',
  whereDiffers('app/todos/page.tsx'),
  async ({ app, page }) => {
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key)
    }
    await app.open('/todos')
    await press('A', 'Enter', 'B', 'Enter')
    await expect(app.todos.titles).toHaveText(['A', 'B'])

    await press('Tab', 'Tab', 'Space', 'Enter')
    await expect(app.todos.rows).toHaveClass(['completed', ''])
    await press('Tab', 'Tab', 'Enter')
    await expect(app.todos.titles).toHaveText(['B'])
    await expect(app.todos.entry).toBeFocused()
  },
)

test(
  'among 1,000 todos a tick renders one row, and one more todo is refused',
  tags(slow, whereDiffers('features/todos/todos.tsx')),
  async ({ app, page, lesson, sql }) => {
    await seedTodos(app, 1000, { lesson, sql })

    // React gives an element a new props object whenever its component renders.
    const countRendered = await page.evaluateHandle(() => {
      const rows = [...document.querySelectorAll('.todo-list > li')]
      const key = Object.keys(rows[0]).find((key) => key.startsWith('__reactProps'))
      const before = rows.map((row) => row[key])
      return () =>
        rows.filter((row, index) => !row.isConnected || row[key] !== before[index]).length
    })
    await page.locator('.todo-list > li:nth-child(500) .toggle').check()
    await expect(app.todos.left).toHaveText('999 items left')
    await app.saved()
    expect(await countRendered.evaluate((count) => count())).toBe(1)

    await app.todos.entry.fill('One too many')
    await page.keyboard.press('Enter')
    await expect(app.message).toContainText('1,000')
    await expect(app.todos.left).toHaveText('999 items left')
  },
)
