import { existsSync } from 'node:fs'
import path from 'node:path'
import type { LessonApp } from '../catalogue/lesson-apps'

const CALL = String.raw`(?:lesson|minimal)Config\(__dirname\)`

const NO_UPGRADE_CHECK = `// Otherwise Next.js looks online for upgrades, which can stop a build.
agentUpgrade: false,`

/** Takes shared/next-config.ts out of a next.config.ts, and leaves the lesson's own settings. */
export function inlineConfig(source: string, app: LessonApp): string {
  // The name that the shared settings have, if the file reads from them.
  const base = new RegExp(String.raw`const (\w+) = ${CALL}`).exec(source)?.[1] ?? CALL
  const appId = new RegExp(String.raw`(\`\$\{)?${base}\.env\?\.NEXT_PUBLIC_APP_ID(\}\`)?`, 'g')
  const imports = [
    /\bNextConfig\b/.test(source) ? '' : "import type { NextConfig } from 'next'\n",
    source.includes('NEXT_PUBLIC_APP_ID') ? "import { APP_ID } from '../../shared/app-id'\n" : '',
  ]

  const text = source
    .replace(/^import .* from '.*\/shared\/next-config'\n/m, imports.join(''))
    .replace(
      new RegExp(`export default ${CALL}`),
      'const config: NextConfig = {\n}\n\nexport default config',
    )
    .replace(new RegExp(String.raw`^const \w+ = ${CALL}\n`, 'm'), '')
    .replace(new RegExp(String.raw`\.\.\.${base}(\.\w+)?,\s*`, 'g'), '')
    .replace(appId, 'APP_ID')
    // The workbook hides an experiment from the list that Next.js prints. A project has no need to.
    .replace(
      /(?:\s*\/\/.* not listed .*)?(\s*experimental: )Object\.defineProperty\(.*'(\w+)', \{ value: (\w+) \}\)/,
      '$1{ $2: $3 }',
    )

  // Only the App Router is in Strict Mode by default.
  const strict = existsSync(path.join(app.dir, 'pages')) ? 'reactStrictMode: true,\n' : ''
  const experiments = `${strict}experimental: {\n${NO_UPGRADE_CHECK}\n`
  return text.includes('experimental: {')
    ? text.replace('experimental: {', experiments)
    : text.replace(/^\}$/m, `${experiments}},\n}`)
}
