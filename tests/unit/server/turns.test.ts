import { Refusal } from '@shared/domain/refusal'
import { takeTurn } from '@shared/server/turns'

/** Queues work of these durations at once, and gives the wait that each was told of. */
async function waitsBehind(durations, finish = () => {}) {
  jest.useFakeTimers()
  const waits = []
  for (const ms of durations) {
    takeTurn('one visitor', async (waitedMs) => {
      waits.push(waitedMs)
      await new Promise((resolve) => setTimeout(resolve, ms))
      finish()
    }).catch(() => {})
  }
  await jest.runAllTimersAsync()
  jest.useRealTimers()
  return waits
}

test('a long queue of quick work uses none of anyone’s time', async () => {
  expect(await waitsBehind(Array(50).fill(500))).toEqual(Array(50).fill(0))
})

test('time behind slow work counts, also with quick work in between', async () => {
  expect(await waitsBehind([3000, 10, 4000, 10])).toEqual([0, 3000, 3000, 7000])
})

test('time behind work that found the database down counts, however short', async () => {
  const fail = () => {
    throw new Refusal('unavailable', 'Down')
  }
  expect(await waitsBehind([500, 500, 500], fail)).toEqual([0, 500, 1000])
})
