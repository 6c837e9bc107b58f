import { existsSync, readdirSync } from 'node:fs'
import path from 'node:path'
import next from 'eslint-config-next'
import nextTypeScript from 'eslint-config-next/typescript'
import { defineConfig, globalIgnores } from 'eslint/config'

const root = import.meta.dirname
const namesIn = (folder) =>
  existsSync(path.join(root, folder)) ? readdirSync(path.join(root, folder)) : []

// A zone forbids files in `target` to import from `from`. It judges the file that an import leads
// to, however the import is spelled.

const CODE = '**/*.{js,jsx,mjs,ts,tsx,mts,cts}'
const TOOLING = ['workshop', 'tests', 'stories', 'bench']

const appZones = [
  ...namesIn('lessons').flatMap((lesson) => [
    {
      target: `lessons/${lesson}`,
      from: 'lessons',
      except: [lesson],
      message: 'A lesson imports no other lesson. Repeat the code, or move it to shared/.',
    },
    {
      // Builds, diffs and copies of the lesson leave these two folders out.
      target: namesIn(`lessons/${lesson}`)
        .filter((name) => name !== 'exercises' && name !== 'minimal')
        .map((name) => `lessons/${lesson}/${name}`),
      from: [`lessons/${lesson}/exercises`, `lessons/${lesson}/minimal`],
      message: 'exercises/ and minimal/ are not part of the lesson’s app.',
    },
    {
      target: `lessons/${lesson}/minimal`,
      from: `lessons/${lesson}`,
      except: ['minimal'],
      message: 'minimal/ is an app of its own.',
    },
  ]),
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
].filter(({ target }) => target.length > 0)

const checkZone = {
  target: 'lessons',
  from: '.',
  except: ['workshop/contract', 'workshop/exercises/checker', 'shared', 'node_modules'],
  message: 'A check imports only workshop/contract, workshop/exercises/checker and shared/.',
}

/** The layers of workshop/ below its features, from the top down. */
const LOWER_LAYERS = ['contract', 'runtime', 'catalogue', 'system', 'bootstrap']

/** The only imports from one feature to another. */
const FEATURES_USED_BY = { site: ['bench', 'diff', 'exercises'] }

/** What a file or folder at the top of workshop/ may import there, besides its own files. */
function allowedIn(name) {
  if (name === 'commands') return namesIn('workshop')
  // These run before the install.
  if (name === 'run.mjs' || name === 'package') return ['bootstrap']
  if (LOWER_LAYERS.includes(name)) return LOWER_LAYERS.slice(LOWER_LAYERS.indexOf(name) + 1)
  // Every other name is a feature, so a new one is under the rules from its first line.
  return [...(FEATURES_USED_BY[name] ?? []), ...LOWER_LAYERS]
}

const workshopZones = [
  ...namesIn('workshop').map((name) => ({
    target: `workshop/${name}`,
    from: 'workshop',
    except: [...new Set([name, ...allowedIn(name)])],
    message: `Of workshop/, ${name} may import: ${allowedIn(name).join(', ') || 'nothing else'}. See docs/design.md.`,
  })),
  {
    target: 'workshop',
    from: ['tests', 'lessons', 'stories', 'bench'],
    message: 'Outside its own folder, the workshop imports only shared/.',
  },
]

/** The folders of workshop/site/, from the top down. Each imports only from those after it. */
const SITE_ORDER = [
  'browser',
  ...['home', 'choose', 'search', 'tasks', 'lesson', 'compare', 'exercises', 'documents'],
  ...['editor', 'figures', 'live', 'apps', 'inspector', 'session'],
  ...['components', 'content', 'dom', 'http'],
]

// The files at the top join the folders together. A folder that is not listed comes first.
const siteZones = namesIn('workshop/site')
  .filter((name) => !path.extname(name))
  .map((name) => ({
    target: `workshop/site/${name}`,
    from: 'workshop/site',
    except: [name, ...SITE_ORDER.slice(SITE_ORDER.indexOf(name) + 1)],
    message: `Of workshop/site/, ${name} may import only the folders after it in SITE_ORDER. See docs/site.md.`,
  }))

const forbidPaths = (zones) => ({
  'import/no-restricted-paths': ['error', { basePath: root, zones }],
})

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
    files: [CODE],
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      '@typescript-eslint/no-explicit-any': 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
      // This rule expects one app, at the root of the project.
      '@next/next/no-html-link-for-pages': 'off',
    },
  },
  {
    files: [`{lessons,shared}/${CODE}`],
    rules: forbidPaths(appZones),
  },
  {
    // The preset sets up the import plugin for every extension but .cjs.
    files: [`workshop/${CODE}`, 'workshop/**/*.cjs'],
    plugins: { import: next[0].plugins.import },
    settings: next[0].settings,
    rules: forbidPaths([...workshopZones, ...siteZones]),
  },
  {
    files: [`{workshop,lessons,shared}/${CODE}`],
    // Without this, the search for cycles parses every package that the code imports.
    settings: { 'import/ignore': ['node_modules', 'server.generated'] },
    rules: { 'import/no-cycle': ['error', { ignoreExternal: true }] },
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
    rules: forbidPaths([checkZone]),
  },
  {
    files: ['**/*.cjs', 'workshop/run.mjs', 'tests/**', 'workshop/exercises/checker/**'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
])
