import { expect, test } from './support/fixtures'

test('the count starts at 0, and Add counts', async ({
  counter,
  lesson,
  server,
  startInstance,
}) => {
  // A server that caches the count still has the one from this lesson's other tests.
  const { url } = lesson.traits.includes('serverCache') ? await startInstance() : server
  await counter.open(url)
  await expect(counter.count).toHaveText('0')

  await counter.add()
  await expect(counter.count).toHaveText('1')
  await counter.add()
  await expect(counter.count).toHaveText('2')
})
