import { findTokens } from './markdown'

const SITE = 'http://localhost:3000/'
const ON_OFF = /^(on|off)$/

/** What the address of a lesson's page may set. */
const SETTINGS = {
  app: /^minimal$/,
  path: /^\//,
  inspect: ON_OFF,
  hold: ON_OFF,
  slow: ON_OFF,
  js: ON_OFF,
  offline: ON_OFF,
  second: /^(tab|browser)$/,
  tab: /^(source|changes)$/,
  file: /./,
}

function lessonProblems(project, name) {
  const folders = project.filesIn('lessons').map((file) => file.split('/')[1])
  const isNamed = (folder) => folder === name || folder.startsWith(`${name.padStart(2, '0')}-`)
  if (folders.some(isNamed) || project.isLeftOut(`lessons/${name}`)) return []
  return [`there is no lesson ${name}`]
}

function problemsOf(project, { pathname, searchParams }) {
  if (pathname === '/compare') {
    const names = [...searchParams.getAll('a'), ...searchParams.getAll('b')]
    return names.flatMap((name) => lessonProblems(project, name))
  }
  const [, name] = /^\/lessons\/([^/]+)/.exec(pathname) ?? []
  if (!name) return []

  const unknown = [...searchParams].filter(([key, value]) => !SETTINGS[key]?.test(value))
  return [
    ...lessonProblems(project, name),
    ...unknown.map(([key, value]) => `the site does not know ${key}=${value}`),
  ]
}

export function sceneProblems(project, document) {
  return findTokens(project.read(document), 'link')
    .filter(({ href }) => href.startsWith(SITE))
    .flatMap(({ href }) =>
      problemsOf(project, new URL(href)).map((why) => `${document} links to ${href}, but ${why}.`),
    )
}
