// npm runs this before it packs the workbook, and when it installs it from a git URL.
const fs = require('node:fs')
const path = require('node:path')
const { BUNDLE, readCarried } = require('./carried.cjs')

const root = path.resolve(__dirname, '..', '..')
const carried = readCarried(root)
if (carried) fs.writeFileSync(path.join(root, BUNDLE), JSON.stringify(carried))
