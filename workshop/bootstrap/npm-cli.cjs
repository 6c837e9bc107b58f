const { existsSync, realpathSync } = require('node:fs')
const path = require('node:path')
const { UserError } = require('./user-error.cjs')

/** The path of npm-cli.js. Node.js can run it directly, whereas `npm.cmd` needs a shell. */
function findNpmCli() {
  const folders = [
    path.dirname(process.execPath),
    ...(process.env.PATH ?? '').split(path.delimiter),
  ]
  const found = [
    process.env.npm_execpath,
    ...folders.flatMap((folder) => [
      path.join(folder, 'npm'),
      path.join(folder, 'node_modules', 'npm', 'bin', 'npm-cli.js'),
      path.join(folder, '..', 'lib', 'node_modules', 'npm', 'bin', 'npm-cli.js'),
    ]),
  ]
    .filter((file) => file && existsSync(file))
    .map((file) => realpathSync(file))
    .find((file) => path.basename(file) === 'npm-cli.js')

  if (!found) throw new UserError('npm was not found. Install Node.js together with npm.')
  return found
}

module.exports = { findNpmCli }
