#!/usr/bin/env node
const path = require('node:path')
const { checkNodeVersion } = require('../bootstrap/node-version.cjs')
const { UserError } = require('../bootstrap/user-error.cjs')
const { copyWorkbook } = require('./copy.cjs')

const HELP = `Usage: state-workbook <folder>

Makes an editable copy of State Workbook in a new or empty folder. Run "npm start" there.`

async function main(args) {
  if (args.includes('--help') || args.includes('-h')) return console.log(HELP)
  if (args.includes('--version')) return console.log(require('../../package.json').version)
  checkNodeVersion(process.versions.node)

  const option = args.find((arg) => arg.startsWith('-'))
  if (option) throw new UserError(`Unknown option '${option}'.\n\n${HELP}`)
  const [folder] = args
  if (args.length !== 1 || !folder.trim()) {
    throw new UserError(`Name one folder, in quotes if it has spaces.\n\n${HELP}`)
  }

  const target = path.resolve(folder)
  await copyWorkbook(path.resolve(__dirname, '..', '..'), target)
  const typed = /^[\w./\\:-]+$/.test(folder) ? folder : `"${folder}"`
  console.log(`State Workbook is in ${target}. Next:\n\n  cd ${typed}\n  npm start`)
}

main(process.argv.slice(2)).catch((error) => {
  console.error(error instanceof UserError ? error.message : error)
  process.exitCode = 1
})
