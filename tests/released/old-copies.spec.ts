import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { FILLED, fillEverything, UNTOUCHED } from '../../workshop/contract/app'
import { expect, test as base } from '../../workshop/contract/fixtures'
import { holdWrites } from '../../workshop/contract/network'
import { PLAYGROUND } from '../../workshop/exercises/playground'
import { removeWithRetry } from '../../workshop/system/file-retry'

const COPIES = ['03-redux-toolkit', '07-rtk-query', '08-server-actions']

/** A `test` whose lesson is a released copy, written where a learner's would be. */
function testOfCopy(folder) {
  async function lesson({}, provide) {
    const fixture = path.join(__dirname, 'fixtures', `${folder}.json`)
    const files = JSON.parse(readFileSync(fixture, 'utf8'))
    const dir = path.join(PLAYGROUND, `_released-${folder}`)
    for (const [file, text] of Object.entries(files)) {
      mkdirSync(path.dirname(path.join(dir, file)), { recursive: true })
      writeFileSync(path.join(dir, file), text)
    }
    await provide({ ...JSON.parse(files['lesson.json']), dir, folder })
    await removeWithRetry(dir)
  }
  return base.extend({ lesson: [lesson, { scope: 'worker' }] })
}

for (const folder of COPIES) {
  const test = testOfCopy(folder)

  test(`a released copy of ${folder} builds and works`, async ({
    app,
    page,
    lesson,
    context,
    newVisitor,
  }) => {
    const { todos, details } = app
    const { survivesReload, worksWithoutJavaScript } = lesson.capabilities
    await fillEverything(app, 'Plan')
    await todos.add('Pack')
    await app.saved()

    await todos.openDetails('Plan')
    await details.dueDate.fill('2027-03-01')
    await details.save()
    await expect(todos.rows).toHaveText(['PlanMar 1, 2027', 'Pack'])

    const release = await holdWrites(page)
    await todos.toggle('Pack').check()
    await todos.filter('Completed').click()
    await expect(todos.titles).toHaveText(['Pack'])
    release()
    await app.saved()
    await page.goBack()
    await expect(todos.rows).toHaveClass(['', 'completed'])
    await app.goTo('Cart')
    await expect(app.header).toHaveText(FILLED)

    await app.reload()
    await expect(app.header).toHaveText(survivesReload ? FILLED : UNTOUCHED)
    if (!worksWithoutJavaScript) return

    const storageState = await context.storageState()
    const noScripts = await newVisitor({ javaScriptEnabled: false, storageState })
    await noScripts.open('/counter')
    await noScripts.counter.apply('Add', 3)
    await expect(noScripts.counter.count).toHaveText('10')
    await noScripts.open('/todos')
    await noScripts.todos.openDetails('Pack')
    await noScripts.details.title.fill('Go')
    await noScripts.details.save()
    await expect(noScripts.todos.titles).toHaveText(['Plan', 'Go'])
  })
}
