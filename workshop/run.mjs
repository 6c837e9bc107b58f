// The entry point of every command: `node workshop/run.mjs <name> [arguments]`.
// It runs before anything is installed, so it and bootstrap/ use only what Node.js ships with.
import { existsSync, readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { realPath } from './bootstrap/real-path.cjs'

const here = path.dirname(fileURLToPath(import.meta.url))
const root = realPath(path.join(here, '..'))
// Node.js would load a module twice if it were reached by two spellings of the root.
const require = createRequire(path.join(root, 'workshop', 'run.mjs'))
const commands = path.join(root, 'workshop', 'commands')

async function run([name, ...args]) {
  require('./bootstrap/node-version.cjs').checkNodeVersion(process.versions.node)
  const { UserError } = require('./bootstrap/user-error.cjs')

  const file = path.join(commands, `${name}.ts`)
  if (!existsSync(file)) {
    const names = readdirSync(commands).map((entry) => path.parse(entry).name)
    throw new UserError(`Name one of these commands: ${names.join(', ')}.`)
  }

  require('./bootstrap/lost-flags.cjs').refuseLostFlags(name, args)

  // Where the command was typed. npm has already left that folder, and names it in this variable.
  const isScript = process.env.npm_lifecycle_script?.endsWith(`run.mjs ${name}`)
  if (!isScript) process.env.INIT_CWD = process.cwd()
  process.chdir(root)
  Object.assign(process.env, require('./bootstrap/no-telemetry.cjs').NO_TELEMETRY)
  require('./bootstrap/follow-npm.cjs').followNpm()
  await require('./bootstrap/install.cjs').ensureInstalled(root)

  require('tsx/cjs')
  return require(file).main(args)
}

// `npm run diff | head` closes the pipe early, which is not a failure.
process.stdout.on('error', (error) => {
  if (error.code !== 'EPIPE') throw error
})

run(process.argv.slice(2)).then(
  (code) => {
    if (code) process.exitCode = code
  },
  (error) => {
    console.error(error.name === 'UserError' ? error.message : error)
    process.exit(1)
  },
)
