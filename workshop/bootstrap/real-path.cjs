const fs = require('node:fs')
const path = require('node:path')

const isNetworkPath = (file) => file.startsWith('\\\\')

function resolveExisting(file) {
  try {
    // Only the native form corrects letter case and expands Windows' short names.
    const real = fs.realpathSync.native(file)
    // A mapped drive keeps its letter, because cmd.exe cannot work in a folder like \\server\share.
    if (!isNetworkPath(real) || isNetworkPath(file)) return real
  } catch {
    // Some virtual drives on Windows do not support it.
  }
  return fs.realpathSync(file).replace(/^[a-z]:/, (drive) => drive.toUpperCase())
}

/**
 * The one spelling of a path, which need not exist yet. Locks are named after paths, so `c:\wb`,
 * `C:\WB` and a link to that folder must all give the same result.
 */
function realPath(file) {
  const absolute = path.resolve(file)
  if (fs.existsSync(absolute)) return resolveExisting(absolute)
  const parent = path.dirname(absolute)
  return parent === absolute ? absolute : path.join(realPath(parent), path.basename(absolute))
}

module.exports = { realPath }
