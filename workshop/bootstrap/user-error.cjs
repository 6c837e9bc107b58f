/** An error that the user can fix. Commands print its message without a stack trace. */
class UserError extends Error {
  constructor(message, options) {
    super(message, options)
    this.name = 'UserError'
  }
}

module.exports = { UserError }
