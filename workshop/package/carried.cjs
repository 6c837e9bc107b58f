// npm leaves these files out of every package, so the package stores them in one JSON file.
const fs = require('node:fs')
const path = require('node:path')

const BUNDLE = path.join('workshop', 'package', 'carried.json')
const FILES = [
  '.gitignore',
  '.npmrc',
  'package-lock.json',
  'workshop/package/.gitignore',
  'workshop/package/.npmignore',
]

/** The files' contents by name: from a checkout if `root` is one, or else from the bundle. */
function readCarried(root) {
  const read = (file) => fs.readFileSync(path.join(root, file), 'utf8')
  if (FILES.every((file) => fs.existsSync(path.join(root, file)))) {
    return Object.fromEntries(FILES.map((file) => [file, read(file)]))
  }
  return fs.existsSync(path.join(root, BUNDLE)) ? JSON.parse(read(BUNDLE)) : undefined
}

module.exports = { BUNDLE, readCarried }
