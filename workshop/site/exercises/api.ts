import { readFile } from 'node:fs/promises'
import path from 'node:path'
import { lastResult } from '../../exercises/check-copy'
import { isStarted, resetCopy } from '../../exercises/playground'
import { ROOT } from '../../system/paths'
import type { AppContext } from '../apps/context'
import { HttpError, json, redirect, reply } from '../http/reply'
import { exerciseApp, requestedExercise } from './app'
import type { Checks } from './checks'
import { exerciseHref } from './list-page'

export type CheckContext = AppContext & { site: { checks: Checks } }

export function checkState(context: CheckContext) {
  return json(context.site.checks.state(requestedExercise(context)))
}

export function startCheck(context: CheckContext) {
  const exercise = requestedExercise(context)
  context.site.checks.start(exercise, exerciseApp(context, exercise))
  return checkState(context)
}

/** Resets the copy, and returns to its page, which says where the backup is. */
export async function resetExercise(context: AppContext) {
  const exercise = requestedExercise(context)
  if (!isStarted(exercise)) throw new HttpError(409, `${exercise.id} has not been started.`)
  const backup = path.basename(await resetCopy(exercise))
  return redirect(`${exerciseHref(exercise)}?backup=${backup}`)
}

/** The picture of tab `?tab=` in the exercise's latest failure. */
export async function failurePicture(context: AppContext) {
  const tab = Number(context.url.searchParams.get('tab'))
  const picture = lastResult(requestedExercise(context))?.failure?.pictures?.[tab - 1]
  const bytes = picture && (await readFile(path.join(ROOT, picture.file)).catch(() => undefined))
  if (!bytes) throw new HttpError(404, 'The latest check has no such picture.')
  return reply('image/png', bytes)
}
