/** @jest-environment jsdom */
import { act, screen, waitFor, within } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { chosenLessons } from '../../chosen-lessons'
import { mountLesson } from './mount'

const inBrowser = chosenLessons().filter(({ capabilities }) => !capabilities.storedOnServer)
const describeEach = inBrowser.length ? describe.each(inBrowser) : describe.skip.each([{}])

const user = userEvent.setup()
const texts = (testId) => screen.queryAllByTestId(testId).map((element) => element.textContent)
const press = (name) => user.click(screen.getByRole('button', { name }))

async function retype(label, text) {
  await user.clear(screen.getByLabelText(label))
  await user.keyboard(text)
}

describeEach('$folder', (lesson) => {
  let app

  beforeEach(() => {
    app = mountLesson(lesson)
  })
  afterEach(() => app.leave())

  test('the counter applies its modifier, and Reset restores both', async () => {
    await app.show('counter/counter')
    await retype('Modifier', '6')
    for (const name of ['Add', 'Multiply', 'Subtract', 'Divide']) await press(name)
    expect(texts(/^(header-)?count$/)).toEqual(['5', '5'])

    await retype('Modifier', '0')
    await press('Divide')
    expect(texts(/^(count|message)$/)).toEqual(['5', 'You cannot divide by zero.'])

    await press('Reset')
    expect(texts('count')).toEqual(['0'])
    expect(screen.getByLabelText('Modifier')).toHaveValue('1')
  })

  test('the cart counts each add once, and derives its total', async () => {
    await app.show('cart/cart')
    for (const quantity of [1, 2, 3]) {
      await press('Add Mug to cart')
      expect(screen.getByLabelText('Quantity of Mug')).toHaveValue(String(quantity))
    }

    await press('Add Pencil to cart')
    await retype('Quantity of Pencil', '10')
    expect(texts(/^(header-cart|cart-total)$/)).toEqual(['13', '$67.50'])
    await press('Remove Mug')
    expect(texts('cart-total')).toEqual(['$19.50'])
    await press('Empty cart')
    expect(texts('cart-line')).toEqual([])
  })

  test('presses that come before the next render all count', async () => {
    await app.show('cart/cart')
    const add = (name) => screen.getByRole('button', { name: `Add ${name} to cart` }).click()
    await act(async () => ['Mug', 'Pencil', 'Mug'].forEach(add))
    expect(texts('header-cart')).toEqual(['3'])

    await app.show('todos/todos')
    await user.keyboard('One{Enter}Two{Enter}Three{Enter}')
    await act(async () => ['One', 'Three'].forEach((title) => screen.getByLabelText(title).click()))
    expect(texts('header-todos')).toEqual(['1'])
  })

  test('Clear completed removes every completed todo', async () => {
    await app.show('todos/todos')
    await user.keyboard('One{Enter}Two{Enter}Three{Enter}')
    for (const title of ['One', 'Three']) await user.click(screen.getByLabelText(title))
    await press('Clear completed')
    expect(texts('todo-item')).toEqual(['Two'])
  })

  test('todos are added, ticked, renamed, cleared and deleted', async () => {
    await app.show('todos/todos')
    await user.keyboard('One{Enter}Two{Enter}Three{Enter}')
    await user.click(screen.getByLabelText('Mark all as complete'))
    await user.click(screen.getByLabelText('Two'))
    await user.click(screen.getByLabelText('Three'))
    expect(texts('header-todos')).toEqual(['2'])

    await press('Clear completed')
    await user.dblClick(screen.getByText('Two'))
    await retype('Edit', 'Second{Enter}')
    await press('Delete Three')
    expect(texts('todo-item')).toEqual(['Second'])
  })

  if (lesson.router === 'app') {
    // The server renders every request from the same modules, as these two mounts do.
    test('a second mount starts with none of the first one’s state', async () => {
      await app.show('counter/counter')
      await press('Add')
      await app.show('cart/cart')
      await press('Add Mug to cart')
      await app.show('todos/todos')
      await user.keyboard('Private{Enter}')
      expect(texts(/^header-/)).toEqual(['1', '1', '1'])

      await app.leave()
      await app.show('counter/counter')
      expect(texts(/^header-/)).toEqual(['0', '0', '0'])
    })
  }

  test('a todo outlives its page, and the details form changes it', async () => {
    await app.show('todos/todos')
    await user.keyboard('Plan{Enter}')
    const id = within(screen.getByTestId('todo-item')).getByRole('link').href.split('/').at(-1)

    await app.show('todos/todo-details', { id })
    await retype('Due date', '2027-03-01')
    await press('Save')
    await waitFor(() => expect(app.router.push).toHaveBeenCalledWith('/todos'))

    await app.show('todos/todos')
    expect(texts('todo-item')).toEqual(['PlanMar 1, 2027'])
  })
})
