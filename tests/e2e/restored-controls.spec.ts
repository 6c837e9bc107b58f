import { expect, test } from '../../workshop/contract/fixtures'
import { storeTodos } from '../../workshop/contract/seed'
import { needs, tags, whereDiffers } from '../../workshop/contract/tags'

/** Leaves the site, lets `meanwhile` change the data, and comes Back to a new load of the page. */
async function leaveAndReturn(app, meanwhile) {
  await app.saved()
  await app.page.goto('about:blank')
  await meanwhile()
  await app.page.goBack()
  await app.ready()
}

// A browser restores the controls that are in the HTML, by their position.
test(
  'after Back, controls show what is stored and not what the browser remembers',
  tags(needs('storedOnServer', 'stateInHtml'), whereDiffers('features/todos/todos.tsx')),
  async ({ app, page, sql }) => {
    const owner = await storeTodos(app, 3, sql)
    const change = (statement) => () => sql(statement, [owner])
    const ticked = page.getByRole('checkbox', { checked: true })

    await app.reload()
    await app.todos.toggle('Todo 1').check()
    await leaveAndReturn(app, change('DELETE FROM "Todo" WHERE "ownerId" = $1 AND done'))
    await expect(app.todos.titles).toHaveText(['Todo 2', 'Todo 3'])
    await expect(ticked).toHaveCount(0)

    await app.todos.markAll.check()
    await leaveAndReturn(app, change('UPDATE "Todo" SET done = false WHERE "ownerId" = $1'))
    await expect(app.todos.rows).toHaveClass(['', ''])
    await expect(ticked).toHaveCount(0)

    await app.todos.openDetails('Todo 2')
    await app.reload()
    await app.details.title.fill('Typed')
    await app.details.dueDate.fill('2027-03-01')
    await app.details.done.check()
    await leaveAndReturn(app, change(`UPDATE "Todo" SET title = 'Renamed' WHERE "ownerId" = $1`))
    await expect(app.details.title).toHaveValue('Renamed')
    await expect(app.details.dueDate).toHaveValue('')
    await expect(ticked).toHaveCount(0)

    await app.open('/counter')
    await app.counter.modifier.fill('5')
    await leaveAndReturn(app, change('UPDATE "Counter" SET modifier = 9 WHERE "ownerId" = $1'))
    await expect(app.counter.modifier).toHaveValue('9')
  },
)
