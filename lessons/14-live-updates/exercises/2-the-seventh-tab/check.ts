import { setHidden } from '../../../../workshop/contract/visibility'
import { expect, test } from '../../../../workshop/exercises/checker/check'

declare const streams: EventSource[]

test('only the tab in view needs a stream', async ({ app, context, newTab, newVisitor }) => {
  await context.addInitScript(() => {
    const streams: EventSource[] = []
    class Counted extends EventSource {
      constructor(url: string) {
        super(url)
        streams.push(this)
      }
    }
    Object.assign(window, { streams, EventSource: Counted })
  })
  const first = await newTab()
  await first.open('/counter')
  await test.step('Leave the first tab for a second', () => setHidden(first.page, true))
  await app.open('/counter')

  const phone = await newVisitor({ javaScriptEnabled: false })
  await test.step('Give another device the same cookies', async () =>
    phone.page.context().addCookies(await context.cookies()))
  await phone.open('/counter')
  await phone.counter.press('Add')
  await expect(app.counter.count, 'The tab in view should follow').toHaveText('1')

  const countOpen = () => streams.filter((stream) => stream.readyState !== stream.CLOSED).length
  const open = (await first.page.evaluate(countOpen)) + (await app.page.evaluate(countOpen))
  expect(open, 'Hidden tabs should give their connections back, which leaves one stream').toBe(1)

  await test.step('Return to the first tab', () => setHidden(first.page, false))
  await expect(first.counter.count, 'A tab should catch up when it returns').toHaveText('1')
})
