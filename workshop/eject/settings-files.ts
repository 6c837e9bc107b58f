// The settings that create-next-app gives a project, and what a database adds to them.
import type { Sources } from './sources'

export const NPMRC = `# No package needs its install script, and Prisma's waits on a download that a network may block.
ignore-scripts=true
`

const PRISMA_CLIENT = 'shared/server/generated/'

const TSCONFIG = {
  compilerOptions: {
    target: 'ES2017',
    lib: ['dom', 'dom.iterable', 'esnext'],
    allowJs: true,
    skipLibCheck: true,
    strict: true,
    noEmit: true,
    esModuleInterop: true,
    module: 'esnext',
    moduleResolution: 'bundler',
    resolveJsonModule: true,
    isolatedModules: true,
    jsx: 'react-jsx',
    incremental: true,
    plugins: [{ name: 'next' }],
    paths: { '@/*': ['./*'] },
  },
  include: [
    'next-env.d.ts',
    '**/*.ts',
    '**/*.tsx',
    '.next/types/**/*.ts',
    '.next/dev/types/**/*.ts',
    '**/*.mts',
  ],
  exclude: ['node_modules'],
}

const IGNORED = [
  ...['/node_modules', '/.pnp', '.pnp.*', '/coverage', '/.next/', '/out/', '/build', '.vercel'],
  ...['.DS_Store', '*.pem', '*-debug.log*', 'yarn-error.log*', '*.tsbuildinfo', 'next-env.d.ts'],
  ...['.env*', '.data/'],
]

function eslintConfig(more: string[]): string {
  const ignored = ['.next/**', 'out/**', 'build/**', 'next-env.d.ts', ...more]
  return `import { defineConfig, globalIgnores } from 'eslint/config'
import nextVitals from 'eslint-config-next/core-web-vitals'
import nextTs from 'eslint-config-next/typescript'

const eslintConfig = defineConfig([
  ...nextVitals,
  ...nextTs,
  { rules: { '@typescript-eslint/no-unused-vars': ['warn', { argsIgnorePattern: '^_' }] } },
  globalIgnores([${ignored.map((pattern) => `'${pattern}'`).join(', ')}]),
])

export default eslintConfig
`
}

export function settingsFiles({ usesDatabase }: Sources): [string, string][] {
  const ignored = [...IGNORED, ...(usesDatabase ? [PRISMA_CLIENT] : [])]
  const lines = (patterns: string[]) => `${patterns.join('\n')}\n`
  return [
    ['tsconfig.json', JSON.stringify(TSCONFIG, null, 2)],
    ['eslint.config.mjs', eslintConfig(usesDatabase ? ['.data/**', `${PRISMA_CLIENT}**`] : [])],
    ['.gitignore', lines(ignored)],
    // Neither Vercel's CLI nor Docker reads .gitignore, so each needs a list of its own.
    ['.vercelignore', lines(ignored)],
    // Docker matches a pattern only at the top, unless it begins with **.
    ['.dockerignore', lines([...ignored, '**/.env*', '.git/'])],
  ]
}
