import { newOwner, withTestDatabase } from './database'

withTestDatabase()

/** The counter's queries as another server has them, with its own queue of writes. */
function anotherServer() {
  let queries
  jest.isolateModules(() => (queries = require('@shared/server/counter')))
  return queries
}

test('one visitor’s parallel adds all count when two servers take them', async () => {
  const owner = newOwner()
  const servers = [anotherServer(), anotherServer()]

  await Promise.all(
    Array.from({ length: 40 }, (_, index) => servers[index % 2].applyOperation(owner, 'add')),
  )
  expect(await servers[0].getCounter(owner)).toEqual({ count: 40, modifier: 1 })
})
