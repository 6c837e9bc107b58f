const { unlinkSync } = require('node:fs')

/**
 * Removes a file or link if it exists. On Windows, `rmSync` and `cpSync` in several releases of
 * Node.js 22 to 24 crash, or silently do nothing, when a path is not ASCII. Use this, or the
 * functions of `fs.promises`, in their place.
 */
function removeFile(file) {
  try {
    unlinkSync(file)
  } catch (error) {
    if (error.code !== 'ENOENT') throw error
  }
}

module.exports = { removeFile }
