import { expect, test } from '@playwright/test'
import { createPool } from '../../workshop/site/apps/pool'
import { readStartAhead } from '../../workshop/site/apps/start-ahead'

const app = (key) => ({ key, name: key, dir: key })

/** Servers that are ready at once, except those named in `slow`, which never are. */
function makePool({ inView = 0, slow = '' } = {}) {
  const launched = []
  const running = new Map()
  async function launch({ key }, { signal, onRequest }) {
    launched.push(key)
    if (slow.includes(key)) await new Promise((_, stop) => signal.addEventListener('abort', stop))
    running.set(key, onRequest)
    return { port: 1, exited: new Promise(() => {}), stop: async () => running.delete(key) }
  }
  const pool = createPool(launch, { quiet: 0, inView })

  return {
    pool,
    launched: () => launched.join(''),
    running: () => [...running.keys()].sort().join(''),
    read(key, next) {
      pool.open(app(key))
      if (next) pool.expect(app(next))
    },
    /** Returns a function that answers it. */
    request(key) {
      let answer
      running.get(key)(new Promise((resolve) => (answer = resolve)))
      return answer
    },
  }
}

/** Timers of one length fire in order, so the pool's has fired by the end of this. */
async function pause() {
  for (let turn = 0; turn < 3; turn++) await new Promise((resolve) => setTimeout(resolve, 0))
}

test('the next app is started once, and starts no other until it is opened', async () => {
  const { launched, running, read } = makePool()
  read('a', 'b')
  await expect.poll(running).toBe('ab')
  await pause()
  expect(launched()).toBe('ab')
  read('b', 'c')
  await expect.poll(launched).toBe('abc')
})

test('it waits for the app being read, and gives way to a request', async () => {
  const { pool, launched, running, read, request } = makePool({ slow: 'b' })
  read('a')
  await expect.poll(running).toBe('a')
  const answer = request('a')
  read('a', 'b')
  await pause()
  expect(launched()).toBe('a')

  answer()
  await expect.poll(launched).toBe('ab')
  const answerNext = request('a')
  expect(pool.status(app('b')).state).toBe('idle')
  answerNext()
  await expect.poll(launched).toBe('abb')

  read('c')
  await expect.poll(running).toBe('ac')
  await pause()
  expect(launched()).toBe('abbc')
})

test('only one app runs ahead, and it is the first to make room', async () => {
  const { pool, running, read } = makePool()
  read('a', 'x')
  await expect.poll(running).toBe('ax')
  read('b', 'y')
  await expect.poll(running).toBe('aby')
  read('c')
  read('d')
  await expect.poll(running).toBe('abcd')
  expect(pool.status(app('y')).state).toBe('idle')
})

test('in a full pool it replaces the oldest app, but none that is in view', async () => {
  for (const [inView, expected] of [
    [0, 'bcde'],
    [Infinity, 'abcd'],
  ]) {
    const { pool, running, read } = makePool({ inView })
    for (const key of 'abcd') read(key, 'e')
    await expect.poll(running).toBe(expected)
    await pause()
    expect(running()).toBe(expected)
    await pool.close()
  }
})

test('START_NEXT_LESSON is on or off, however it is typed', () => {
  const read = (typed) => readStartAhead({ START_NEXT_LESSON: typed })
  for (const typed of [undefined, '', 'On']) expect(read(typed)).toBeTruthy()
  for (const typed of ['off', ' "OFF" ', '0']) expect(read(typed)).toBe(false)
  expect(() => read('later')).toThrow('START_NEXT_LESSON is "later". It must be on or off.')
})
