import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { chosenLessons } from '../../chosen-lessons'

function sourceFiles(dir) {
  return readdirSync(dir, { withFileTypes: true }).flatMap((entry) => {
    if (['.next', 'exercises', 'node_modules'].includes(entry.name)) return []
    const file = path.join(dir, entry.name)
    return entry.isDirectory() ? sourceFiles(file) : [file]
  })
}

// With no markup or styles in any lesson, no diff between two of them can hold any.
test.each(chosenLessons())('$folder holds no markup and no styles', ({ dir }) => {
  const files = sourceFiles(dir).filter((file) => /\.(tsx|css)$/.test(file))
  const withMarkup = files.filter((file) => {
    // The Pages Router requires this one to spell out <body>.
    if (path.basename(file) === '_document.tsx') return false
    const code = readFileSync(file, 'utf8')
    return file.endsWith('.css') || /(?<![\w)])<[a-z]\w*[\s/>]|className=|style=/.test(code)
  })

  expect(files.length).toBeGreaterThan(0)
  expect(withMarkup).toEqual([])
})
