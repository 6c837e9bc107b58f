const fs = require('node:fs')
const { UserError } = require('./user-error.cjs')

function assertNewOrEmpty(folder) {
  if (!fs.existsSync(folder)) return
  if (!fs.statSync(folder).isDirectory()) {
    throw new UserError(`${folder} is a file. Name a new or empty folder.`)
  }
  // The Finder leaves this in any folder that it has shown.
  if (fs.readdirSync(folder).some((name) => name !== '.DS_Store')) {
    throw new UserError(`${folder} is not empty. Name a new or empty folder.`)
  }
}

module.exports = { assertNewOrEmpty }
