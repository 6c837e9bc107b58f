import { signOut, signUp } from '../../workshop/contract/accounts'
import { keepsTodos } from '../../workshop/contract/app'
import { expect, test } from '../../workshop/contract/fixtures'
import { slow } from '../../workshop/contract/tags'
import { compileRoutes } from '../../workshop/exercises/compile'

// Under `next dev`, Strict Mode runs reducers twice, React reports hydration mismatches and updates
// during a render, and Redux Toolkit reports state that is not plain JSON.
test(
  'a tour in development counts each action once and logs nothing',
  slow,
  async ({ app, page, lesson, server }) => {
    test.slow()
    expect(await compileRoutes(lesson.dir, server.url)).toBeUndefined()

    await app.open('/counter')
    await app.counter.press('Add')
    await app.goTo('Cart')
    for (const quantity of ['1', '2', '3']) {
      await app.cart.add('Mug')
      await expect(app.cart.quantity('Mug')).toHaveValue(quantity)
    }

    if (lesson.traits.includes('productPages')) {
      // This link hydrates a new catalogue while the cart, which reads it, is still mounted.
      await page.getByRole('link', { name: 'Desk lamp' }).click()
      await expect(page.getByRole('heading', { level: 1 })).toHaveText('Desk lamp')
    }

    await app.goTo('Todos')
    await app.todos.add('Plan')
    await app.todos.openDetails('Plan')
    await app.details.dueDate.fill('2027-03-01')
    await app.details.save()
    await expect(app.todos.rows).toHaveText(['PlanMar 1, 2027'])
    await app.goTo('Cart')
    await expect(app.header).toHaveText(['1', '3', '1'])

    if (lesson.traits.includes('table')) {
      await app.goTo('Table')
      await app.table.search.fill('pla')
      await expect(page).toHaveURL('/table?q=pla')
      await app.table.edit('Plan')
      await app.details.dueDate.fill('2027-04-01')
      await app.details.save()
      await expect(app.table.rows).toHaveText([/Apr 1, 2027/])
    }

    const kept = ['1', '3', keepsTodos(lesson) ? '1' : '0']
    const afterReload = lesson.capabilities.survivesReload ? kept : ['0', '0', '0']
    await app.reload()
    await expect(app.header).toHaveText(afterReload)
    if (lesson.traits.includes('productPages')) await app.open('/products/mug')
    if (lesson.traits.includes('accounts')) await signUp(app)
    await expect(app.header).toHaveText(afterReload)
    if (lesson.traits.includes('accounts')) await signOut(app)

    expect(server.log()).not.toMatch(/redux-persist|non-serializable|Warning:|Error:/)
  },
)
