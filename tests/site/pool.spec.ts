import { expect, test } from '@playwright/test'
import { createPool } from '../../workshop/site/apps/pool'

const app = (key) => ({ key, name: key, dir: key })

/** Servers that start and stop a turn of the event loop after they are told to. */
function makePool() {
  const turn = () => new Promise((resolve) => setImmediate(resolve))
  const servers = { running: new Map(), most: 0, launches: 0 }
  const pool = createPool(async ({ key }, { onLog }) => {
    expect(servers.running.has(key)).toBe(false)
    const exited = new Promise((crash) => servers.running.set(key, { crash }))
    servers.most = Math.max(servers.most, servers.running.size)
    servers.launches++
    onLog(`log of ${key}`)
    await turn()
    return { port: 1, exited, stop: () => turn().then(() => servers.running.delete(key)) }
  }, false)
  const states = (keys) => expect.poll(() => [...keys].map((key) => pool.status(app(key)).state))
  const open = (keys) => [...keys].forEach((key) => pool.open(app(key)))
  return { pool, servers, states, open }
}

test('opening an app again uses its server, and saves it from eviction', async () => {
  const { servers, states, open } = makePool()
  open('abcd')
  await states('abcd').toEqual(['ready', 'ready', 'ready', 'ready'])
  open('ae')
  await states('abcde').toEqual(['ready', 'evicted', 'ready', 'ready', 'ready'])
  expect(servers.launches).toBe(5)
})

test('a rush of visits never has five servers, or two of one app, and closing stops all', async () => {
  const { pool, servers, states, open } = makePool()
  open('abcd')
  await expect.poll(() => servers.launches).toBe(4)
  open('efgabcdefga')
  await states('efga').toEqual(['ready', 'ready', 'ready', 'ready'])
  expect(servers.most).toBe(4)

  open('b')
  await pool.close()
  expect([...servers.running.keys()]).toEqual([])
})

test('a server that dies is reported with its log, and can be started again', async () => {
  const { pool, servers, states, open } = makePool()
  open('a')
  await states('a').toEqual(['ready'])
  servers.running.get('a').crash()
  await expect.poll(() => pool.status(app('a'))).toMatchObject({ state: 'failed', log: 'log of a' })
  open('a')
  await states('a').toEqual(['ready'])
})
