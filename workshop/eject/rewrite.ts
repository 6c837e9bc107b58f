// Takes the workbook out of a file. tests/eject checks the result for every lesson.
import type { LessonApp } from '../catalogue/lesson-apps'
import { ABOUT_FILE } from './about'
import { rewordComments } from './comments'
import { inlineConfig } from './next-config'

const APP_ID = `/**
 * Set in next.config.ts. It prefixes every cookie, storage key and row owner, because browsers share
 * cookies across ports. Changing it starts every visitor afresh.
 */
export const APP_ID = process.env.NEXT_PUBLIC_APP_ID ?? 'app'
`

/** `place` is the file's path in the project, and `name` is the project's. */
export function rewrite(place: string, source: string, app: LessonApp, name: string): string {
  if (place === 'shared/app-id.ts') return APP_ID
  let text = rewordComments(source)

  if (place === 'shared/ui/pages/home-view.tsx' || /\/lesson\.json['"]/.test(text)) {
    text = text.replaceAll('/lesson.json', `/${ABOUT_FILE}`).replace(/\blesson\b/g, 'about')
  }
  // The header shows the app's id after its name, and here the two are the same.
  if (place === 'shared/ui/frame/header-view.tsx') text = text.replace(/^.*\bAPP_ID\b.*\n/gm, '')

  text = text
    .replace(/\bworkbook(?=[A-Z])/g, 'app')
    .replaceAll(`${app.lesson.name ?? app.lesson.folder}-minimal`, name)
    .replaceAll('State Workbook', name)
  return place === 'next.config.ts' ? inlineConfig(text, app.minimal ? undefined : name) : text
}
