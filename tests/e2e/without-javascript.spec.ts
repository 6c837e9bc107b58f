import { expect, test } from '../../workshop/contract/fixtures'
import { findOwner } from '../../workshop/contract/seed'
import { id, lacks, needs, tags, whereDiffers } from '../../workshop/contract/tags'

test.describe(
  'with JavaScript off',
  tags(
    needs('worksWithoutJavaScript'),
    whereDiffers(
      'features/counter/counter.tsx',
      'features/cart/cart.tsx',
      'features/todos/todos.tsx',
    ),
  ),
  () => {
    test.use({ javaScriptEnabled: false })

    const press = (page, name) => page.getByRole('button', { name, exact: true }).click()

    test(
      'the counter works, refuses in words, and a reload does not post again',
      id('counter-no-js'),
      async ({ app, page }) => {
        const { counter } = app
        await app.open('/counter')
        await counter.apply('Add', 6)
        await expect(counter.count).toHaveText('6')
        await app.reload()
        await expect(counter.count).toHaveText('6')

        await counter.modifier.fill('2')
        await press(page, 'Update')
        await counter.press('Multiply')
        await expect(app.header.first()).toHaveText('12')

        await counter.apply('Divide', 0)
        await expect(app.message).toContainText('divide by zero')
        await counter.apply('Add', 21)
        await expect(app.message).toContainText('0 to 20')
        await expect(counter.modifier).toHaveValue('21')
        await expect(counter.count).toHaveText('12')

        await counter.press('Reset')
        await expect(counter.count).toHaveText('0')
        await expect(counter.modifier).toHaveValue('1')
      },
    )

    test('the cart works', async ({ app, page, sql }) => {
      const { cart } = app
      await sql('INSERT INTO "CartItem" VALUES ($1, 999, 1)', [await findOwner(app, sql)])
      await app.open('/cart')
      await press(page, 'Drop it')
      await expect(app.header.nth(1)).toHaveText('0')

      await cart.add('Mug', 'Pencil', 'Mug')
      await expect(cart.total).toHaveText('$33.95')
      await cart.quantity('Pencil').fill('100')
      await press(page, 'Update Pencil')
      await expect(app.message).toContainText('1 to 99')
      await expect(cart.quantity('Pencil')).toHaveValue('100')
      await cart.quantity('Pencil').fill('10')
      await cart.quantity('Pencil').press('Enter')
      await expect(cart.total).toHaveText('$51.50')

      await cart.remove('Mug')
      await expect(cart.total).toHaveText('$19.50')
      await press(page, 'Empty cart')
      await expect(cart.total).toHaveText('$0.00')
    })

    test('the list works, and keeps its filter', async ({ app, page }) => {
      const { todos } = app
      await app.open('/todos')
      await todos.add('One', 'Two', 'Three')
      await todos.entry.fill('x'.repeat(201))
      await todos.entry.press('Enter')
      await expect(app.message).toContainText('200')
      await expect(todos.entry).toHaveValue('x'.repeat(201))

      await press(page, 'Finish every todo')
      await expect(todos.left).toHaveText('0 items left')
      await press(page, 'Reopen Two')
      await expect(todos.rows).toHaveClass(['completed', '', 'completed'])

      await todos.filter('Completed').click()
      await todos.delete('One')
      await expect(todos.titles).toHaveText(['Three'])
      await todos.clearCompleted.click()
      await expect(todos.titles).toHaveText([])
      await todos.filter('All').click()
      await expect(todos.titles).toHaveText(['Two'])
    })

    test(
      'a refused details form stays filled, and a valid one moves on',
      id('details-form-no-js'),
      async ({ app, page }) => {
        const { details } = app
        await app.open('/todos')
        await app.todos.add('Plan')
        await app.todos.openDetails('Plan')
        await details.title.fill('x'.repeat(201))
        await details.dueDate.fill('2027-03-01')
        await details.done.check()
        await details.save()

        await expect(details.title).toHaveAttribute('aria-invalid', 'true')
        await expect(details.title).toHaveValue('x'.repeat(201))
        await expect(details.dueDate).toHaveValue('2027-03-01')
        await expect(details.done).toBeChecked()

        await details.title.fill('Plan the trip')
        await details.save()
        await expect(page).toHaveURL('/todos')
        await expect(app.todos.rows).toHaveText(['Plan the tripMar 1, 2027'])
        await expect(app.todos.rows).toHaveClass(['completed'])
      },
    )
  },
)

test(
  'with JavaScript off, a page that cannot finish loading says why',
  lacks('worksWithoutJavaScript', 'catalogueInHtml'),
  async ({ newVisitor }) => {
    const { page } = await newVisitor({ javaScriptEnabled: false })
    await page.goto('/cart')
    expect(await page.getByRole('main').innerText()).toMatch(/Loading[^]*needs JavaScript/)
  },
)
