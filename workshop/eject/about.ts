import type { Lesson } from '../catalogue/lessons'
import { WORKBOOK_WORDS } from './comments'

/** Takes the place of lesson.json, for the home page. */
export const ABOUT_FILE = 'about.json'

/** A step that only the workshop site's controls can perform. */
const NEEDS_THE_SITE = /\blesson|\bthe site\b|slow the database|fail the next|second device/i

export function describeApp(lesson: Lesson) {
  return {
    title: lesson.title,
    summary: lesson.summary,
    try: lesson.try.filter((step) => !WORKBOOK_WORDS.test(step) && !NEEDS_THE_SITE.test(step)),
  }
}
