// npm, holding a lock until it exits. The npm of a killed command takes a moment to notice, and
// the next one must not unpack into the same folders meanwhile.
const Module = require('node:module')
const { withLock } = require('./lock.cjs')
const { findNpmCli } = require('./npm-cli.cjs')

process.argv[1] = findNpmCli()
void withLock(`npm:${process.cwd()}`, () => new Promise(() => Module.runMain()))
