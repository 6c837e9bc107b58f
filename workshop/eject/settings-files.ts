import path from 'node:path'
import ts from 'typescript'
import { ROOT } from '../system/paths'
import { readTextFile } from '../system/text-file'
import type { Sources } from './sources'

export const NPMRC = `# No package needs its install script, and Prisma's waits on a download that a network may block.
ignore-scripts=true
`

export function gitignore({ usesDatabase }: Sources): string {
  const always = ['node_modules/', '.next/', 'next-env.d.ts', '*.tsbuildinfo', '.env*', '.DS_Store']
  return [...always, ...(usesDatabase ? ['/.data/', '/shared/server/generated/'] : []), ''].join(
    '\n',
  )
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
