import { expect } from '@playwright/test'
import { compilesCleanly } from '../../workshop/exercises/compile-only'
import { test } from './support/copies'

// Without this test, a Next.js that changed its tool would only make every check slower.
test('a route compiles without being loaded, and one with an error does not', async ({ serve }) => {
  const { url } = await serve({
    files: {
      'next.config.ts': `import { lessonConfig } from '../../shared/next-config'
export default lessonConfig(__dirname)`,
      'tsconfig.json': '{ "extends": "../../tsconfig.json" }',
      'app/throws/[id]/route.ts': `throw new Error('Loaded')\nexport const GET = () => new Response()`,
      'app/broken/route.ts': `export { GET } from './missing'`,
    },
  })

  expect(await compilesCleanly(url, '/throws/0')).toBe(true)
  expect(await compilesCleanly(url, '/broken')).toBe(false)
  expect(await compilesCleanly(url, '/absent')).toBe(false)
})
