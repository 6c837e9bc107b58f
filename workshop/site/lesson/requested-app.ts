import { appOf, type LessonApp } from '../../catalogue/lesson-apps'
import type { Lesson } from '../../catalogue/lessons'
import { UserError } from '../../system/errors'
import { HttpError } from '../http/reply'

export function wantsMinimal(url: URL): boolean {
  return url.searchParams.get('app')?.trim().toLowerCase() === 'minimal'
}

/** A smallest version that the lesson does not have is a page that is not found. */
export function requestedApp(lesson: Lesson, minimal: boolean): LessonApp {
  try {
    return appOf(lesson, { minimal })
  } catch (error) {
    throw error instanceof UserError ? new HttpError(404, error.message) : error
  }
}
