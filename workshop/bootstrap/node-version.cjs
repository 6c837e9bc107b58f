const { UserError } = require('./user-error.cjs')

/** Next.js, Prisma and Vite load ES modules with `require`, which came in 20.19 and 22.12. */
function checkNodeVersion(version) {
  const [major, minor] = version.split('.').map(Number)
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return

  throw new UserError(
    `This is Node.js ${version}. State Workbook needs 20.19, 22.12 or a later release: see https://nodejs.org.`,
  )
}

module.exports = { checkNodeVersion }
