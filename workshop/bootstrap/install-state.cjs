const { existsSync, readFileSync } = require('node:fs')
const path = require('node:path')
const { UserError } = require('./user-error.cjs')

function readPackages(file) {
  try {
    return JSON.parse(readFileSync(file, 'utf8').trim()).packages
  } catch {
    return undefined
  }
}

const allows = (list, value) =>
  !list || list.includes(value) || list.every((item) => item[0] === '!' && item !== `!${value}`)

/**
 * 'current', 'stale' (some packages differ from the lockfile) or 'broken' (needs a full install).
 * npm writes node_modules/.package-lock.json last, so that file shows that an install finished.
 */
function installState(root) {
  const locked = readPackages(path.join(root, 'package-lock.json'))
  if (!locked) {
    throw new UserError(
      'package-lock.json is missing or damaged. Restore it with: git restore package-lock.json',
    )
  }

  const installed = readPackages(path.join(root, 'node_modules', '.package-lock.json'))
  if (!installed) return 'broken'
  const runsHere = ({ os, cpu }) => allows(os, process.platform) && allows(cpu, process.arch)
  if (!Object.values(installed).every(runsHere)) return 'broken'

  const isCurrent = ([folder, wanted]) =>
    installed[folder]
      ? installed[folder].version === wanted.version &&
        existsSync(path.join(root, folder, 'package.json'))
      : folder === '' || wanted.optional || wanted.peer
  return Object.entries(locked).every(isCurrent) ? 'current' : 'stale'
}

module.exports = { installState }
