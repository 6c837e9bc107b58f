import { expect, test } from '../../../../workshop/exercises/checker/check'

test('a change on another device arrives, beside what is being typed', async ({
  app,
  page,
  context,
  newVisitor,
}) => {
  const phone = await newVisitor({ javaScriptEnabled: false })
  await phone.open('/todos')
  await test.step('Give this browser the cookies of the other device', async () =>
    context.addCookies(await phone.page.context().cookies()))

  let streams = 0
  page.on('response', (response) => response.url().includes('/api/events') && streams++)
  await app.open('/todos')
  await app.todos.entry.fill('Half a tho')
  await expect.poll(() => streams, 'The page should open a stream').toBeGreaterThan(0)

  await phone.todos.add('Plan')
  await expect(app.todos.titles, 'A todo from another device should appear by itself').toHaveText([
    'Plan',
  ])
  await expect(app.todos.entry, 'What was being typed should stay').toHaveValue('Half a tho')

  const before = streams
  await phone.todos.add('Pack')
  await expect(app.todos.rows, 'The next todo should appear too').toHaveCount(2)
  expect(streams, 'The stream should stay open from one change to the next').toBe(before)
})
