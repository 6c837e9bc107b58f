import { spawn } from 'node:child_process'
import { once } from 'node:events'
import net from 'node:net'
import { expect } from '@playwright/test'

export function startProcess(args, cwd, env) {
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: '1', ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => (output += text))
  }
  const exited = once(child, 'exit')

  return {
    output: () => output,
    finished: once(child, 'close').then(([code]) => ({ code, output })),
    async prints(pattern) {
      await expect.poll(() => output, { intervals: [25], timeout: 150_000 }).toMatch(pattern)
      return pattern.exec(output)
    },
    async kill(signal = 'SIGKILL') {
      child.kill(signal)
      await exited
    },
  }
}

export function isListening(port, host = '127.0.0.1') {
  return new Promise((resolve) => {
    const socket = net.connect(port, host)
    socket.on('error', () => resolve(false))
    socket.on('connect', () => resolve(Boolean(socket.destroy())))
  })
}

export async function takePort(host = '127.0.0.1') {
  const server = net.createServer((socket) => socket.destroy()).listen(0, host)
  await once(server.unref(), 'listening')
  return { port: server.address().port, release: () => once(server.close(), 'close') }
}
