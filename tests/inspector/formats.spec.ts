import { expect, test } from '@playwright/test'
import { changesBetween, describeChange } from '../../workshop/site/inspector/values/changes'
import { decodePersisted } from '../../workshop/site/inspector/values/decode'
import { readEvents } from '../../workshop/site/inspector/values/stream-events'

test('a stream gives the same events whatever its line ends, and wherever it is split', () => {
  const lines = [': ping', '', 'event: changed', 'data:', '', 'data: a: 1', 'data:b', '', 'data: c']
  for (const end of ['\n', '\r\n', '\r']) {
    const text = lines.join(end)
    for (let at = 0; at <= text.length; at++) {
      const events = []
      const read = readEvents((...event) => events.push(event))
      read(text.slice(0, at))
      read(text.slice(at))
      expect(events).toEqual([
        ['changed', ''],
        ['message', 'a: 1\nb'],
      ])
    }
  }
})

test('a persisted cache shows its entries, and a damaged one shows as it is', () => {
  const queries = [{ queryKey: ['todos', 2], state: { data: ['Milk'] } }]
  const mutations = [{ state: { variables: 5 } }]
  expect(decodePersisted({ buster: '', clientState: { queries, mutations } })).toEqual({
    'todos/2': ['Milk'],
    'pending mutation': 5,
  })
  expect(decodePersisted(queries)).toEqual({ 'todos/2': ['Milk'] })
  for (const list of [[], [{ state: {} }]]) expect(decodePersisted(list)).toEqual(list)
  for (const clientState of [null, { queries }, { queries: [null], mutations }]) {
    expect(decodePersisted({ clientState })).toEqual({ clientState })
  }
})

test('a write that leaves the head of a queue is one change', () => {
  const [first, second] = [
    { key: 'a', add: 1 },
    { key: 'b', add: 2 },
  ]
  const changes = changesBetween('storage', { queue: [first, second] }, { queue: [second] })
  expect(changes.map(describeChange)).toEqual(['queue.#a is gone'])
})
