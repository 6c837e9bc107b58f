import net from 'node:net'
import { assertPortFree, isPortFree } from '../../workshop/system/ports'
import { reservePort } from '../../workshop/system/reserve-port'
import { expect, test } from './support/fixtures'
import { takePort } from './support/processes'

/** Runs `work` with every bind succeeding, as it does beside a wildcard on macOS and Windows. */
async function withLenientBind(work) {
  const { listen } = net.Server.prototype
  net.Server.prototype.listen = function (_port, host) {
    return listen.call(this, 0, host)
  }
  try {
    return await work()
  } finally {
    net.Server.prototype.listen = listen
  }
}

for (const host of ['127.0.0.1', '0.0.0.0', '::1', '::']) {
  test(`a port that another program holds on ${host} is in use`, async () => {
    const taken = await takePort(host).catch(() => undefined)
    test.skip(!taken && host.includes(':'), 'This machine has no IPv6.')
    const { port, release } = taken

    await expect(assertPortFree(port)).rejects.toThrow(`Port ${port} is in use`)
    expect(await withLenientBind(() => isPortFree(port))).toBe(false)

    await release()
    expect(await isPortFree(port)).toBe(true)
  })
}

test('no port is reserved twice, by this process or another', async ({ node }) => {
  const [first, second] = await Promise.all([reservePort([1]), reservePort()])
  const script = `require('./workshop/system/reserve-port').reservePort().then(console.log)`
  const { output } = await node(['--require', 'tsx/cjs', '-e', script]).finished
  expect(output).toMatch(/^\d+\n$/)
  expect(new Set([first, first + 1, second, Number(output)]).size).toBe(4)
})
