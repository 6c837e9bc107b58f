import { listLessons } from '../../workshop/catalogue/lessons'
import { expect, test } from './support/fixtures'

for (const lesson of listLessons().filter(({ traits }) => traits.includes('table'))) {
  const hasCache = lesson.traits.includes('apiCache')

  // A component's hooks show only under a dev server.
  test.extend({ mode: hasCache ? 'prod' : 'dev' })(
    `${lesson.folder}: the URL, the rows, the selection and the form show side by side`,
    async ({ page, app, inspector }) => {
      const { table, details } = app
      await page.goto(`/lessons/${lesson.id}?path=/table&inspect=on`)
      await app.ready()
      await table.press('Add sample todos')
      await expect(table.rows).toHaveCount(20)
      await table.search.fill('the lease')
      await expect(table.rows).toHaveCount(10)
      await table.select('Sign the lease')
      await table.edit('Sign the lease')
      await details.title.fill('Print the lease')

      const form = inspector.place('form')
      await expect(form).toContainText('values {title: "Print the lease"')
      await expect(inspector.place('address')).toContainText('q "the lease"')
      await expect(inspector.place(hasCache ? 'store' : 'component')).toContainText(/checked:? \["/)
      if (hasCache) await expect(inspector.place('cache')).toContainText('"q":"the lease"')
      // A page of rows is no copy of the todos, and a number of pages no copy of the count.
      await expect(inspector.copies('todos')).toHaveText(/Screen 134(=\w+ 134)+$/)
      await expect(inspector.root).not.toContainText('Copies disagree')

      await details.save()
      await expect(details.title).toHaveAttribute('aria-invalid', 'true')
      if (hasCache) {
        await expect(form).toContainText('dirtyFields ["title"]')
        await expect(form).toContainText('errors {title: "Another of your todos')
      } else await expect(inspector.place('component')).toContainText('Another of your todos')

      await table.follow('Cancel')
      await expect(form).toHaveCount(0)
    },
  )
}
