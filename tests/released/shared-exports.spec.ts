import path from 'node:path'
import { expect, test } from '@playwright/test'
import ts from 'typescript'
import { ROOT } from '../../workshop/system/paths'
import released from './fixtures/shared-exports.json'

test('every released export of shared/ is still exported from the same file', () => {
  const files = Object.keys(released).map((file) => path.join(ROOT, file))
  const program = ts.createProgram(files, { noResolve: true, noLib: true, types: [] })
  const checker = program.getTypeChecker()

  const missing = Object.entries(released).flatMap(([file, names]) => {
    const source = program.getSourceFile(path.join(ROOT, file))
    const symbol = source && checker.getSymbolAtLocation(source)
    const exported = symbol ? checker.getExportsOfModule(symbol).map(({ name }) => name) : []
    return names.filter((name) => !exported.includes(name)).map((name) => `${file}: ${name}`)
  })
  expect(missing).toEqual([])
})
