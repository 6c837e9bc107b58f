import { readFileSync } from 'node:fs'
import path from 'node:path'
import { listCode } from '../../../workshop/catalogue/app-files'
import { chosenLessons } from '../../chosen-lessons'

// With no markup or styles in any lesson, no diff between two of them can hold any. A form that
// posts to a Server Action is the technique, so those lessons write their own, with its hidden fields.
test.each(chosenLessons())(
  '$folder holds no styles, and no markup but forms',
  ({ dir, traits }) => {
    const files = listCode(dir)
      .map((file) => path.join(dir, file))
      .filter((file) => /\.(tsx|css)$/.test(file))
    const withMarkup = files.filter((file) => {
      // The Pages Router requires this one to spell out <body>.
      if (path.basename(file) === '_document.tsx') return false
      const code = readFileSync(file, 'utf8')
      const hasForms = traits.includes('serverActions') || traits.includes('table')
      if (hasForms && /<form\b|<input type="hidden"/.test(code)) return false
      return file.endsWith('.css') || /(?<![\w)])<[a-z]\w*[\s/>]|className=|style=/.test(code)
    })

    expect(files.length).toBeGreaterThan(0)
    expect(withMarkup).toEqual([])
  },
)
