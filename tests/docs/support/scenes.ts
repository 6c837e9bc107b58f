import { readScene, writeScene } from '../../../workshop/site/apps/scene'
import { findTokens } from './markdown'

const SITE = 'http://localhost:3000/'

/** What the address of a lesson's page may set, besides the controls. */
const PAGE_SETTINGS = { app: /^minimal$/, tab: /^(source|changes)$/, file: /./ }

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

  // The site writes back only what it understood.
  const understood = writeScene(new URLSearchParams(), readScene(searchParams))
  const unknown = [...searchParams].filter(
    ([key, value]) => understood.get(key) !== value && !PAGE_SETTINGS[key]?.test(value),
  )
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
