import { CAPABILITIES } from '../../workshop/catalogue/lessons'
import { fillEverything, walkHistory } from '../../workshop/contract/app'
import { expect, test } from '../../workshop/contract/fixtures'
import { recordStates } from '../../workshop/contract/network'
import { EXPERIMENTS } from '../../workshop/site/compare/experiments'
import { checks, countUnanswered } from './capability-checks'

test('state survives links, and every capability is as lesson.json declares and its experiment says', async ({
  lesson,
  app: older,
  sql,
  context,
  newTab,
  newVisitor,
  startInstance,
  browserConsole,
}) => {
  expect(Object.keys(checks).sort()).toEqual(CAPABILITIES.map(({ key }) => key).sort())

  await context.clock.install()

  await older.open('/counter')
  const olderShowed = await recordStates(older.page, '[data-testid^=header-]')
  const olderWaitsFor = countUnanswered(older.page)

  const title = crypto.randomUUID()
  const app = await newTab()
  const writes = []
  app.page.on('request', (request) => /GET|HEAD/.test(request.method()) || writes.push(request))
  await fillEverything(app, title)
  await walkHistory(app)
  const stranger = await newVisitor()
  const noScripts = await newVisitor({ javaScriptEnabled: false })
  await noScripts.page.context().addCookies(await context.cookies())

  const visitors = { app, older, noScripts, stranger }
  const fixtures = { lesson, sql, newVisitor, startInstance, browserConsole }
  const scene = { ...visitors, ...fixtures, title, writes, olderShowed, olderWaitsFor }
  for (const [key, check] of Object.entries(checks)) {
    const yes = lesson.capabilities[key]
    const sentence = EXPERIMENTS[key][yes ? 'yes' : 'no']
    await test.step(`"${key}": ${yes}. Lesson ${lesson.id} ${sentence}`, () => check(yes, scene))
  }
})
