import path from 'node:path'
import ts from 'typescript'
import { ROOT } from '../system/paths'
import { readTextFile } from '../system/text-file'
import type { Sources } from './sources'

export const NPMRC = `# No package needs its install script, and Prisma's waits on a download that a network may block.
ignore-scripts=true
`

/** Neither Docker nor Vercel's CLI reads .gitignore, so each needs a list of its own. */
export function ignoreFiles({ usesDatabase }: Sources): [string, string][] {
  const ignored = [
    ...[
      'node_modules/',
      '.next/',
      'next-env.d.ts',
      '*.tsbuildinfo',
      '.env*',
      '.DS_Store',
      '.data/',
    ],
    ...(usesDatabase ? ['shared/server/generated/'] : []),
  ]
  const lines = (patterns: string[]) => `${patterns.join('\n')}\n`
  return [
    ['.gitignore', lines(ignored)],
    ['.vercelignore', lines(ignored)],
    // Docker matches a pattern only at the top, unless it begins with **.
    ['.dockerignore', lines([...ignored, '**/.env*', '.git/'])],
  ]
}

/** The workbook's compiler options, and what Next.js would otherwise add on its first run. */
export function tsconfig({ files, usesDatabase }: Sources) {
  const { compilerOptions } = ts.readConfigFile(
    path.join(ROOT, 'tsconfig.json'),
    readTextFile,
  ).config
  const usesShared = usesDatabase || [...files.keys()].some((file) => file.startsWith('shared/'))
  return {
    compilerOptions: {
      ...compilerOptions,
      allowJs: true,
      incremental: true,
      plugins: [{ name: 'next' }],
      paths: usesShared ? { '@shared/*': ['./shared/*'] } : undefined,
    },
    include: [
      'next-env.d.ts',
      '**/*.ts',
      '**/*.tsx',
      '.next/types/**/*.ts',
      '.next/dev/types/**/*.ts',
    ],
    exclude: ['node_modules'],
  }
}
