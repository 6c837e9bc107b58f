import path from 'node:path'
import { isSource, listCode, listFilesToCopy } from '../../workshop/catalogue/app-files'
import { hashFiles } from '../../workshop/system/hash-files'
import { expect, test } from './support/fixtures'
import { writeFiles } from './support/workbook'

const CODE = ['app/exercises/page.tsx', 'app/minimal/page.tsx', 'app/page.tsx', 'next.config.ts']
const OTHER_SOURCE = ['.env', 'app/.well-known/route.ts', 'app/README.md', 'lesson.json']
const NOT_SOURCE = [
  'README.md',
  'exercises/1-first/start/app/page.tsx',
  'minimal/app/page.tsx',
  '.next/build.js',
  'next-env.d.ts',
  'tsconfig.tsbuildinfo',
  'node_modules/tiny/index.js',
  'app/page.tsx~',
  'app/Thumbs.db',
]
const ALL = [...CODE, ...OTHER_SOURCE, ...NOT_SOURCE]

test.beforeEach(({ scratch }) => {
  writeFiles(scratch, Object.fromEntries(ALL.map((file) => [file, 'before'])))
})

test('code leaves out exercises/ and minimal/ at the top of an app, and nowhere else', ({
  scratch,
}) => {
  expect(listCode(scratch)).toEqual(CODE)
  expect(listFilesToCopy(scratch)).toEqual([...CODE, 'lesson.json'])
  expect(listCode(path.join(scratch, 'minimal'))).toEqual(['app/page.tsx'])
})

test('the hash of an app’s source changes with every file that can change its build', ({
  scratch,
}) => {
  const hash = () => hashFiles([scratch], (file) => !isSource(scratch, file))
  const noticed = ALL.filter((file) => {
    const before = hash()
    writeFiles(scratch, { [file]: 'after' })
    return hash() !== before
  })
  expect(noticed).toEqual([...CODE, ...OTHER_SOURCE])
})
