// Runs npm and holds a lock until it exits. When a command is killed, its npm runs on for a moment,
// and the next command's npm must not unpack into the same folders meanwhile.
const Module = require('node:module')
const { withLock } = require('./lock.cjs')
const { findNpmCli } = require('./npm-cli.cjs')

process.argv[1] = findNpmCli()
void withLock(`npm:${process.cwd()}`, () => new Promise(() => Module.runMain()))
