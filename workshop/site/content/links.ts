import path from 'node:path'
import { listCode } from '../../catalogue/app-files'
import { appOf, hasMinimal, type LessonApp } from '../../catalogue/lesson-apps'
import { lessonsNamed } from '../../catalogue/lesson-names'
import type { Lesson } from '../../catalogue/lessons'
import { findSource } from './source-files'

export const IMAGE_TYPES = new Map([
  ['.png', 'image/png'],
  ['.jpg', 'image/jpeg'],
  ['.jpeg', 'image/jpeg'],
  ['.gif', 'image/gif'],
  ['.webp', 'image/webp'],
  ['.svg', 'image/svg+xml'],
])

export function encodePath(name: string): string {
  return name.split('/').map(encodeURIComponent).join('/')
}

export function lessonHref(lesson: Lesson): string {
  return `/lessons/${encodePath(lesson.folder)}`
}

/** A lesson's page with one of its two apps. Without a `tab`, it shows the text. */
export function lessonTabHref({ lesson, minimal }: LessonApp, tab?: string): string {
  const query = [minimal && 'app=minimal', tab && `tab=${tab}`].filter(Boolean).join('&')
  return lessonHref(lesson) + (query && `?${query}`)
}

/** An app's folder, from the workbook's root. */
export function folderOf({ lesson, minimal }: LessonApp): string {
  return `lessons/${lesson.folder}${minimal ? '/minimal' : ''}`
}

export function lessonFileHref(app: LessonApp, file: string): string {
  return `${lessonTabHref(app, 'source')}&file=${encodePath(file)}`
}

/** Where the site shows a file or folder of the workbook. */
export function sourceHref(name: string, lessons: Lesson[]): string {
  const [, folder, file = ''] = /^lessons\/([^/]+)(?:\/(.*))?$/.exec(name) ?? []
  const lesson = lessons.find((lesson) => lesson.folder === folder)

  if (lesson && (file === '' || file === 'README.md')) return lessonHref(lesson)
  const exercise = /^exercises\/(\d+)-[^/]+(?:\/README\.md)?$/.exec(file)?.[1]
  if (lesson && exercise) return `/exercises/${lesson.id}-${Number(exercise)}`
  if (lesson && listCode(lesson.dir).includes(file)) return lessonFileHref(appOf(lesson), file)
  if (lesson && hasMinimal(lesson)) {
    const app = appOf(lesson, { minimal: true })
    if (file === 'minimal') return lessonTabHref(app, 'source')
    const inside = listCode(app.dir).find((code) => `minimal/${code}` === file)
    if (inside) return lessonFileHref(app, inside)
  }
  if (name === 'WORKSHOP.md') return '/guide'
  if (/^docs\/[^/]+\.md$/.test(name)) return `/${encodePath(name.slice(0, -'.md'.length))}`
  return `/${IMAGE_TYPES.has(path.extname(name).toLowerCase()) ? 'images' : 'source'}/${encodePath(name)}`
}

/**
 * Turns a link written for a git host, in the file `from`, into one that works on the site.
 * Undefined if the target is missing, as the other lessons are on a lesson's git branch.
 */
export function rewriteLink(href: string, from: string, lessons: Lesson[]): string | undefined {
  // Texts name the site by its default port, which may not be the one in use.
  const [, page] = /^http:\/\/localhost:3000(\/(?![/\\]).*|)$/.exec(href) ?? []
  if (page !== undefined) return siteHref(page || '/', from, lessons)
  if (/^(https?:|mailto:|#)/i.test(href)) return href

  const base = `workbook://root/${encodePath(from)}`
  const url = URL.canParse(href, base) ? new URL(href, base) : undefined
  if (url?.protocol !== 'workbook:' || url.host !== 'root') return undefined

  const source = findSource(decodeLeniently(url.pathname.slice(1)))
  return source && sourceHref(source.name, lessons) + url.hash
}

/**
 * A link to a lesson's page gets the lesson's folder, so that the page can tell a link to itself.
 * From another lesson's text, a scene runs beside that text, which the reader is still following.
 */
function siteHref(page: string, from: string, lessons: Lesson[]): string | undefined {
  const [, name, query = '', hash = ''] =
    /^\/lessons\/([^/?#]+)\/?(\?[^#]*)?(#.*)?$/.exec(page) ?? []
  if (!name) return page
  const [lesson] = lessonsNamed(name, lessons)
  if (!lesson) return undefined

  const reading = lessons.find(({ folder }) => from === `lessons/${folder}/README.md`)
  const setsScene = query !== '' && !hash && !new URLSearchParams(query).has('tab')
  return reading && reading !== lesson && setsScene
    ? `${lessonHref(reading)}?run=${lesson.id}&${query.slice(1)}`
    : lessonHref(lesson) + query + hash
}

function decodeLeniently(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}
