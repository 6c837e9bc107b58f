import { expect, test } from '@playwright/test'
import { createAttempts } from '../../workshop/bench/attempts'

test('an app that fails or hangs is reported once and left out, and the others go on', async () => {
  const failures = []
  const { attempt, twoAtOnce } = createAttempts((...failure) => failures.push(failure), 50)
  const apps = [
    { name: 'hangs', work: () => new Promise(() => {}) },
    { name: 'a', work: async () => 1 },
    { name: 'fails', work: () => Promise.reject(new Error('No list.')) },
    { name: 'b', work: async () => 2 },
  ]

  expect(await twoAtOnce(apps, ({ work }) => work())).toEqual([1, 2])
  expect(await attempt('fails', async () => 3)).toBeUndefined()
  expect(await attempt('a', async () => 4)).toBe(4)
  expect(failures).toEqual([
    ['fails', 'No list.'],
    ['hangs', 'No result in 0.05 s.'],
  ])
})
