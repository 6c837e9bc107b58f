import { UserError } from '../../system/errors'
import { findLesson, type Lesson } from '../../catalogue/lessons'
import { HttpError } from './reply'

/** A lesson named in an address, in any form that the commands take. */
export function requestedLesson(typed: string): Lesson {
  try {
    return findLesson(typed)
  } catch (error) {
    throw error instanceof UserError ? new HttpError(404, error.message) : error
  }
}
