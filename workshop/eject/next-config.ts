const CALL = String.raw`(?:lesson|minimal)Config\(__dirname\)`

const SETTINGS = [
  `// Otherwise Next.js takes any folder above that has a lockfile for the root.
  turbopack: { root: __dirname },`,
  "allowedDevOrigins: ['127.0.0.1'],",
  'reactStrictMode: true,',
  'poweredByHeader: false,',
  `// Otherwise Next.js writes AGENTS.md, and looks online for upgrades, which can stop a build.
  agentRules: false,`,
  'experimental: { agentUpgrade: false },',
]

/** Writes the settings out in a next.config.ts, in place of its call to shared/next-config.ts. */
export function inlineConfig(text: string, appId?: string): string {
  const settings = [...(appId ? [`env: { NEXT_PUBLIC_APP_ID: '${appId}' },`] : []), ...SETTINGS]
  const object = `NextConfig = {\n${settings.join('\n')}\n}`
  // A key that follows a spread overrides it, but an object cannot have the same key twice.
  const notOverridden = settings.filter((setting) => !text.includes(`${/\w+:/.exec(setting)}`))
  const typeImport = /\bNextConfig\b/.test(text) ? '' : "import type { NextConfig } from 'next'\n"

  return text
    .replace(/^import .* from '.*\/shared\/next-config'\n/m, typeImport)
    .replace(new RegExp(String.raw`\.\.\.${CALL},`), notOverridden.join('\n'))
    .replace(
      new RegExp(`export default ${CALL}`),
      `const config: ${object}\n\nexport default config`,
    )
    .replace(new RegExp(` = ${CALL}`), `: ${object}`)
}
