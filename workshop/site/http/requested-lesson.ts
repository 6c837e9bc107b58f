import { appOf } from '../../catalogue/lesson-apps'
import { findLesson, type Lesson } from '../../catalogue/lessons'
import { UserError } from '../../system/errors'
import { HttpError } from './reply'

/** What the commands call a user's error is, in a URL, a page that is not found. */
function orNotFound<Found>(find: () => Found): Found {
  try {
    return find()
  } catch (error) {
    throw error instanceof UserError ? new HttpError(404, error.message) : error
  }
}

/** A lesson named in a URL, in any form that the commands take. */
export const requestedLesson = (typed: string) => orNotFound(() => findLesson(typed))

export const requestedApp = (lesson: Lesson, minimal: boolean) =>
  orNotFound(() => appOf(lesson, { minimal }))

export function wantsMinimal(url: URL): boolean {
  return url.searchParams.get('app')?.trim().toLowerCase() === 'minimal'
}
