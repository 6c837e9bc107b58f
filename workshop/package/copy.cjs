const fs = require('node:fs')
const path = require('node:path')
const { assertNewOrEmpty } = require('../bootstrap/empty-folder.cjs')
const { UserError } = require('../bootstrap/user-error.cjs')
const { BUNDLE, readCarried } = require('./carried.cjs')

// Not copied. A packed workbook has none of these, but a checkout installed with `npm link` does.
const GENERATED = /^(node_modules|\.git|\.next|\.env|\.workbook|next-env\.d\.ts)$/
const LOCAL = [
  BUNDLE,
  'playground',
  'test-results',
  'storybook-static',
  path.join('shared', 'server', 'generated'),
]

function checkTarget(source, target) {
  if (`${target}${path.sep}`.startsWith(`${source}${path.sep}`)) {
    throw new UserError(`${target} is inside the workbook itself. Name a folder outside it.`)
  }
  assertNewOrEmpty(target)
}

async function copyWorkbook(source, target) {
  checkTarget(source, target)
  const carried = readCarried(source)
  if (!carried) {
    throw new UserError(
      'This package has no lockfile, because it was made with scripts switched off. Pack or install it without --ignore-scripts.',
    )
  }

  const filter = (file) =>
    file === source ||
    !(GENERATED.test(path.basename(file)) || LOCAL.includes(path.relative(source, file)))
  try {
    await fs.promises.cp(source, target, { recursive: true, filter })
    for (const [file, text] of Object.entries(carried)) {
      fs.writeFileSync(path.join(target, file), text)
    }
  } catch (error) {
    throw new UserError(`The workbook could not be copied to ${target} (${error.message}).`)
  }
}

module.exports = { copyWorkbook }
