import type { LessonApp } from '../catalogue/lesson-apps'
import { addAFeature, deploy, removeTheDemo } from './recipes'
import type { Sources } from './sources'

/** Each setting is listed if the project's code has its name. */
const SETTINGS = {
  DATABASE_URL: "A PostgreSQL database that exists, and is empty or this project's",
  DIRECT_DATABASE_URL: 'PostgreSQL itself, for LISTEN, if `DATABASE_URL` is a transaction pooler',
  DATABASE_POOL_SIZE: 'The most connections that one server opens. The default is 10',
  BETTER_AUTH_SECRET: 'Signs sessions. Make it once, with `openssl rand -base64 32`, and keep it',
  BETTER_AUTH_URL: 'The public origin. Changing its scheme signs everyone out',
  NEXT_SERVER_ACTIONS_ENCRYPTION_KEY:
    'If each server builds for itself: one key for the builds of a release, and a new one for the next',
}

const DATABASE = `## The database

\`npm run dev\` and \`npm run preview\` run an embedded PostgreSQL, which stops with the last of them. Its
data is in \`.data/postgres\`, and its address in \`.data/database-url\`. If \`DATABASE_URL\` is set,
\`npm run dev\` uses that instead. Each applies new migrations first. The build needs no database.
The server is an installed PostgreSQL of the data's major version if there is one, and else npm's copy.

Each migration runs in one transaction, unless it has a \`COMMIT\` of its own. Give
\`CREATE INDEX CONCURRENTLY\` a file to itself.

- As root, PostgreSQL runs as the user \`postgres\`, or else \`nobody\`. If that user cannot enter the
  project, \`.data/postgres\` is a link to a folder in \`/var/lib\`.
- On Windows, it needs the Visual C++ Redistributable and a path of only ASCII characters.
- \`npm run dev\` turns off the server's Fast Refresh, under which a module that gains an import of the
  database loses its exports.
`

/** Each place is on the map if the project has it. */
const PLACES = {
  'app/': 'The routes. A page only places a feature',
  'pages/': 'The routes. A page only places a feature',
  'app/api/': 'The route handlers',
  'features/':
    'A folder for each feature: its state and components, with its views in `ui/`, rules in `domain/` and queries in `server/`',
  'store/': 'The store or cache that all features share',
  'address/': 'Reads and writes the state in the URL',
  'server/': "Helpers for every feature's server code",
  'hooks/': "Hooks for every feature's components",
  'worker/': 'The service worker',
  'workarounds/': 'Each file works around one fault of a library, and says which',
  'shared/':
    'General helpers: the page, controls and styles in `ui/`, and the `prisma` client in `server/`',
  'proxy.ts': 'Runs before each page',
  'prisma/': 'The models and their migrations',
  'scripts/': 'Starts PostgreSQL and migrates it, before Next.js runs. The app imports none of it',
}

function map({ files }: Sources): string {
  const rows = Object.entries(PLACES)
    .filter(([place]) => [...files.keys()].some((file) => file.startsWith(place)))
    .map(([place, holds]) => `| \`${place}\` | ${holds} |`)
  return `## Map

| Where | What |
| --- | --- |
${rows.join('\n')}
`
}

function settings({ files }: Sources): string {
  const code = [...files.values()].join('\n')
  const rows = Object.entries(SETTINGS)
    .filter(([name]) => code.includes(name))
    .map(([name, meaning]) => `| \`${name}\` | ${meaning} |`)
  return `## Settings

Set these in the environment, or in \`.env\`, which is read at each start. In that file, write a
plain \`$\` as \`\\$\`, and a \`#\` in a URL's password as \`%23\`.

| Setting | Meaning |
| --- | --- |
${rows.join('\n')}
`
}

export function readme(name: string, { lesson, minimal }: LessonApp, sources: Sources): string {
  const [smallest, whole] = lesson.traits.includes('table')
    ? ['A list that is searched and paged', 'A counter, a cart, a todo list and a table']
    : ['A count and a button', 'A counter, a cart and a todo list']
  const what = minimal
    ? `${smallest} in Next.js. The approach: ${lesson.title}.`
    : `${whole} in Next.js. ${lesson.summary}`

  return `# ${name}

${what}

You need Node.js 20.19, 22.12 or later.

\`\`\`sh
npm install
npm run dev        # http://localhost:3000, with hot reload
npm run preview    # builds, and serves the production build
npm run lint
npm run typecheck
\`\`\`

None needs a setting, and only this machine can reach the app. Set \`PORT\` in the environment for
another port. Ctrl-C stops everything.

${minimal ? '' : [map(sources), addAFeature(lesson, sources), removeTheDemo(lesson, sources)].join('\n')}
${deploy(sources)}
${sources.usesDatabase ? `${settings(sources)}\n${DATABASE}` : ''}`
}
