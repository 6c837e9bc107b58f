import { existsSync, readdirSync } from 'node:fs'
import path from 'node:path'
import next from 'eslint-config-next'
import nextTypeScript from 'eslint-config-next/typescript'
import { defineConfig, globalIgnores } from 'eslint/config'

const root = import.meta.dirname
const lessonsFolder = path.join(root, 'lessons')
const lessons = existsSync(lessonsFolder) ? readdirSync(lessonsFolder) : []
const TOOLING = ['workshop', 'tests', 'stories']

// Imports run one way. A zone judges the file that an import leads to, however it is spelled.
const zones = [
  ...lessons.map((lesson) => ({
    target: `lessons/${lesson}`,
    from: 'lessons',
    except: [lesson],
    message: 'A lesson imports no other lesson. Repeat the code, or move it to shared/.',
  })),
  { target: 'lessons', from: TOOLING, message: 'A lesson imports only its own files and shared/.' },
  { target: 'shared', from: ['lessons', ...TOOLING], message: 'shared/ stands on its own.' },
  { target: 'shared/ui', from: 'shared/server', message: 'A view gets its data through props.' },
  { target: 'shared/server', from: 'shared/ui', message: 'Server code does not depend on views.' },
  {
    target: 'shared/domain',
    from: 'shared',
    except: ['domain'],
    message: 'The domain imports only its own files.',
  },
]

const forbidPackages = (regex, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
})

export default defineConfig([
  globalIgnores([
    '**/.next/',
    '**/next-env.d.ts',
    '.workbook/',
    'playground/',
    'shared/server/generated/',
    'storybook-static/',
    'test-results/',
  ]),
  ...next,
  ...nextTypeScript,
  {
    files: ['**/*.{js,jsx,mjs,ts,tsx,mts,cts}'],
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      '@typescript-eslint/no-explicit-any': 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
      'import/no-restricted-paths': ['error', { basePath: root, zones }],
      // It looks for one app at the root, and there are many, further down.
      '@next/next/no-html-link-for-pages': 'off',
    },
  },
  {
    files: ['shared/domain/**'],
    rules: forbidPackages('^(?!\\.|@shared/)', 'The domain is pure rules: no React, no I/O.'),
  },
  {
    files: ['shared/ui/**'],
    rules: forbidPackages(
      'redux|^(@prisma/|pg$|node:)',
      'A view holds no app state and does no I/O.',
    ),
  },
  {
    // Playwright's fixtures call a function named `use`, which is not React's.
    files: ['tests/**', 'workshop/contract/**'],
    rules: { 'react-hooks/rules-of-hooks': 'off' },
  },
  {
    // An exercise's check is a test that lives beside its task. It is never part of an app.
    files: ['lessons/*/exercises/*/check.ts'],
    rules: { 'import/no-restricted-paths': 'off' },
  },
  {
    files: ['**/*.cjs', 'workshop/run.mjs', 'tests/**', 'workshop/exercises/checker/**'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
])
