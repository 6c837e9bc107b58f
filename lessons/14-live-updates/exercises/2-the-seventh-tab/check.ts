import { expect, test } from '../../../../workshop/exercises/checker/check'

declare const streams: EventSource[]

test('two tabs share one stream, and pass it on', async ({ app, context, newTab, newVisitor }) => {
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
  await app.open('/counter')
  await app.counter.press('Add')
  await expect(first.counter.count, 'The other tab should follow').toHaveText('1')

  const countOpen = () => streams.filter((stream) => stream.readyState !== stream.CLOSED).length
  const open = (await first.page.evaluate(countOpen)) + (await app.page.evaluate(countOpen))
  expect(open, 'Two tabs should hold one stream between them').toBe(1)

  const phone = await newVisitor({ javaScriptEnabled: false })
  await test.step('Give another device the same cookies, and close the first tab', async () => {
    await phone.page.context().addCookies(await context.cookies())
    await first.page.close()
  })
  await phone.open('/counter')
  await phone.counter.press('Add')
  await expect(app.counter.count, 'The tab that is left should take the stream over').toHaveText(
    '2',
  )
})
