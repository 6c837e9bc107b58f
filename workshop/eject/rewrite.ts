// Takes the workbook out of a file. tests/eject checks the result for every lesson.
import type { LessonApp } from '../catalogue/lesson-apps'
import { rewordComments } from './comments'
import { inlineConfig } from './next-config'

const appId = (name: string) => `/**
 * Prefixes every cookie, storage key and row owner, because browsers share cookies across ports.
 * Changing it starts every visitor afresh.
 */
export const APP_ID = '${name}'
`

/** The lesson's home page says what to try in the demo. A project's own has to outlast the demo. */
function plainHomePage(text: string, place: string, name: string): string {
  const page = `(
    <Page title="${name}">
      <p className="lead">
        Edit <code>${place}</code> to change this page.
      </p>
    </Page>
  )`
  return text
    .replace(/^import .*\/lesson\.json'\n/m, '')
    .replace(/^import \{ HomeView \}.*/m, "import { Page } from '@shared/ui/frame/page'")
    .replace(/<HomeView .*\/>/, page)
}

/** `place` is the file's path in the app or the workbook, and `name` is the project's. */
export function rewrite(place: string, source: string, app: LessonApp, name: string): string {
  if (place === 'shared/app-id.ts') return appId(name)
  let text = rewordComments(source)

  if (text.includes('<HomeView ')) text = plainHomePage(text, place, name)
  // The header shows the app's id after its name, and here the two are the same.
  if (place === 'shared/ui/frame/header-view.tsx') text = text.replace(/^.*\bAPP_ID\b.*\n/gm, '')

  text = text
    .replace(/\bworkbook(?=[A-Z])/g, 'app')
    .replaceAll(`${app.lesson.name ?? app.lesson.folder}-minimal`, name)
    .replaceAll('State Workbook', name)
  return place === 'next.config.ts' ? inlineConfig(text, app) : text
}
