// The README's recipes. tests/eject follows them: a code block's first line names its file.
import path from 'node:path'
import type { Lesson } from '../catalogue/lessons'
import { ROOT } from '../system/paths'
import { readTextFile } from '../system/text-file'
import { demoFeatureNamedIn, demoRootOf } from './demo'
import { HEADER, importsIn } from './layout'
import { listModels } from './models'
import type { ProjectFiles, Sources } from './sources'

const part = (name: string) => readTextFile(path.join(ROOT, 'workshop/eject/recipes', `${name}.md`))
const block = (language: string, lines: string[]) => ['```' + language, ...lines, '```'].join('\n')
const listed = (names: string[]) =>
  new Intl.ListFormat('en').format(names.map((one) => `\`${one}\``))

/** A migration that sorts after all of the project's. */
function nextMigration(files: ProjectFiles, step: number, name: string): string {
  const stamps = [...files.keys()].map((file) => Number(/migrations\/(\d+)/.exec(file)?.[1] ?? 0))
  return `prisma/migrations/${Math.max(...stamps) + step}_${name}/migration.sql`
}

/** The files outside the demo that import it, or that pass its numbers to the header. */
function filesThatLinkDemo(files: ProjectFiles, props: string[] = []): string[] {
  const links = (file: string) =>
    importsIn(files, file).some(({ target }) => demoRootOf(target)) ||
    props.some((name) => files.get(file)?.includes(` ${name}={`))
  return [...files.keys()].filter((file) => !demoRootOf(file) && links(file)).sort()
}

function featureParts({ traits }: Lesson, { files, packages }: Sources): string[] {
  if (traits.includes('serverActions')) return ['owned-model', 'server-actions']
  if (traits.includes('apiCache')) {
    const cache = packages.has('@tanstack/react-query') ? 'tanstack-query' : 'rtk-query'
    return ['owned-model', 'rest-api', cache]
  }
  return ['shared-model', files.has('app/layout.tsx') ? 'app-router-page' : 'pages-router-page']
}

/** With accounts, the server rejects a form that does not say whose page it was on. */
function withViewerField(steps: string): string {
  const code = steps
    .replace('import { Page }', "import { ViewerField } from '@/hooks/viewer'\n$&")
    .replace(/( *)<button>/, '$1<ViewerField />\n$&')
  return `${code}
Every form needs \`<ViewerField />\`, which names the person for whom the page was rendered. A guest's rows join an account only if you move them, in \`welcome\` in \`features/account/account-actions.ts\`.
`
}

export function addAFeature(lesson: Lesson, sources: Sources): string {
  const { files } = sources
  const parts = featureParts(lesson, sources)
  const registers = filesThatLinkDemo(files).filter((file) => !/header|\.css$/.test(file))
  const opening =
    parts[0] === 'owned-model'
      ? 'This adds bookmarks, which belong to one visitor.'
      : `What a visitor changes stays in the browser, and needs no model: imitate \`features/counter/\`, and register it beside the others in ${listed(registers)}. The database is for what every visitor reads, such as these bookmarks.`
  const steps = parts
    .map(part)
    .join('\n')
    .replace('{{migration}}', nextMigration(files, 1, 'bookmarks'))
    .replace(
      '{{migrate}}',
      `While \`npm run dev\` runs, \`npx prisma migrate dev --name bookmarks\` writes the migration. That command downloads an engine. If your network blocks it, write the file yourself, in a folder whose name sorts last:`,
    )

  return `## Add a feature

${opening} Add the model at the end of the schema.

${lesson.traits.includes('accounts') ? withViewerField(steps) : steps}
Add a link, and restart \`npm run dev\`. Each start generates Prisma's client and applies new migrations.

${block('diff', [` // ${HEADER}`, '   const links: HeaderLink[] = [', "+    { name: 'Bookmarks', href: '/bookmarks' },"])}
${lesson.traits.includes('table') ? `\n${part('own-table')}` : ''}`
}

export function removeTheDemo(lesson: Lesson, sources: Sources): string {
  const { files } = sources
  const inBrowser = featureParts(lesson, sources)[0] === 'shared-model'
  const roots = [...new Set([...files.keys()].flatMap((file) => demoRootOf(file) ?? []))].sort()
  const folders = [...new Set(roots.map(path.posix.dirname))].map((parent) =>
    roots.filter((root) => path.posix.dirname(root) === parent),
  )

  const header = String(files.get(HEADER)).split('\n')
  const links = header.filter((line) => demoFeatureNamedIn(/href: '(.*?)'/.exec(line)?.[1] ?? ''))
  const props = links.flatMap((line) => /props\.(\w+)/.exec(line)?.[1] ?? [])
  const declared = header.filter((line) => props.some((name) => line.startsWith(`  ${name}?:`)))

  const models = listModels(String(files.get('prisma/schema.prisma'))).filter(demoFeatureNamedIn)

  return `## Remove the demo

${inBrowser ? "Register a feature of your own first, because the code that holds the state expects at least one. Then delete the demo's folders." : 'Delete its folders.'}

${block(
  'sh',
  folders.map((names) => `rm -r ${names.join(' ')}`),
)}

Delete its links from the header.

${block('diff', [` // ${HEADER}`, ...[...declared, ...links].map((line) => `-${line}`)])}

In these files, delete the demo's imports and what uses them. \`npm run typecheck\` and \`npm run lint\` point to any line that you miss.

${filesThatLinkDemo(files, props)
  .map((file) => `- \`${file}\``)
  .join('\n')}

Delete its models, and drop their tables, with every row in them.

${block('diff', [' // prisma/schema.prisma', ...models.map((name) => `-model ${name} { … }`)])}

${block('sql', [`-- ${nextMigration(files, 2, 'remove_demo')}`, `DROP TABLE ${models.map((name) => `"${name}"`).join(', ')};`])}
`
}

export function deploy({ usesDatabase, packages }: Sources): string {
  const usesAuth = packages.has('better-auth')
  const commands = [
    ...(usesDatabase
      ? ["export DATABASE_URL='postgresql://user:password@host:5432/database'"]
      : []),
    ...(usesAuth ? ["export BETTER_AUTH_URL='https://example.com'"] : []),
    ...(usesAuth
      ? ['export BETTER_AUTH_SECRET="$(openssl rand -base64 32)" # make it once, and keep it']
      : []),
    'npm ci',
    'npm run build # a type error fails it',
    'npm start # serves that build, on every interface',
  ]
  const database = `\`npm start\` applies new migrations first, and never uses \`.data/\`. On a host that runs Next.js itself, run \`npm run migrate\` before each release. Both refuse a database that holds another project's tables or migrations. Across a network, end the URL with \`?sslmode=require&sslaccept=strict\`, which checks the server's certificate.`

  return `## Deploy

${usesDatabase ? 'Create an empty PostgreSQL database. Then, on the server:' : 'On the server:'}

${block('sh', commands)}

${usesDatabase ? database : ''}

\`.dockerignore\` and \`.vercelignore\` keep \`.env\`${usesDatabase ? ' and `.data/`' : ''} out of an image or an upload.
`
}
