// Under `next dev`, Turbopack leaves out a semicolon in a worker whose modules are all in strict
// mode, and the worker throws as it starts. This module is not in strict mode.
module.exports = {}
