const { existsSync, writeFileSync } = require('node:fs')
const path = require('node:path')
const { spawnNode } = require('./child.cjs')
const { installState } = require('./install-state.cjs')
const { withLock } = require('./lock.cjs')
const { removeFile } = require('./remove-file.cjs')
const { UserError } = require('./user-error.cjs')

const FLAGS = [
  // No package needs its install script, and Prisma's would wait on a download.
  '--ignore-scripts',
  '--include=dev',
  '--include=optional',
  '--prefer-offline',
  '--no-audit',
  '--no-fund',
  '--loglevel=error',
]

async function runNpm(root, args) {
  let output = ''
  const npm = spawnNode(path.join(__dirname, 'locked-npm.cjs'), [...args, ...FLAGS], {
    cwd: root,
    onOutput: (text) => (output += text),
  })
  const started = Date.now()
  const progress = setInterval(() => {
    console.error(`  still installing (${Math.round((Date.now() - started) / 1000)} s)`)
  }, 15_000)
  const code = await npm.exited.finally(() => clearInterval(progress))
  return { failed: code !== 0, output }
}

async function ensureInstalled(root) {
  // This file exists during an update. If one was killed, its packages may be half unpacked.
  const unfinished = path.join(root, 'node_modules', '.workbook-updating')
  const state = () => (existsSync(unfinished) ? 'broken' : installState(root))
  if (state() === 'current') return

  async function install() {
    const found = state()
    if (found === 'current') return

    // `npm ci` empties node_modules, which breaks running commands. Use it only for a broken install.
    const update = found === 'stale'
    console.error(update ? 'Updating packages…' : 'Installing packages. This is done once…')
    if (update) writeFileSync(unfinished, '')
    const { failed, output } = await runNpm(root, update ? ['install', '--no-save'] : ['ci'])
    // npm rolls back an update that fails, so only a killed one needs the marker.
    removeFile(unfinished)
    if (failed) {
      throw new UserError(
        `${output}\nThe packages could not be installed, for the reason above. This step needs the network; run the command again to retry.`,
      )
    }
  }

  await withLock(`install:${root}`, install, () =>
    console.error('Waiting for another command to finish installing…'),
  )
}

module.exports = { ensureInstalled }
