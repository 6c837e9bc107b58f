const { spawn, spawnSync } = require('node:child_process')
const path = require('node:path')

const WINDOWS = process.platform === 'win32'

function killTree(child) {
  if (WINDOWS) {
    // Once the child has exited, Windows may have given its process id to another program.
    if (child.exitCode === null) spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f'])
    return
  }
  try {
    process.kill(-child.pid, 'SIGKILL')
  } catch {
    // The whole group has ended already.
  }
}

function spawnNode(script, args, { cwd, env, onOutput, grace = 0 } = {}) {
  const tether = path.join(__dirname, 'tether.cjs')
  const stdio = onOutput ? ['ignore', 'pipe', 'pipe'] : ['inherit', 'inherit', 'inherit']
  const child = spawn(process.execPath, [tether, String(grace), script, ...args], {
    cwd,
    env,
    stdio: [...stdio, 'pipe'],
    // A process group of its own, so that whatever it starts can be ended with it.
    detached: !WINDOWS,
  })
  child.stdout?.setEncoding('utf8').on('data', onOutput)
  child.stderr?.setEncoding('utf8').on('data', onOutput)

  let ended = false
  child.once('exit', () => {
    killTree(child)
    ended = true
    child.stdio[3].destroy()
  })
  const exited = new Promise((resolve, reject) => {
    child.once('error', reject)
    child.once('close', (code) => resolve(code ?? 1))
  })

  return { pid: child.pid, exited, kill: () => void (ended || killTree(child)) }
}

module.exports = { spawnNode }
