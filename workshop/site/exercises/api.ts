import { readFile } from 'node:fs/promises'
import path from 'node:path'
import { lastResult } from '../../exercises/check-copy'
import { ROOT } from '../../system/paths'
import type { Context } from '../context'
import { HttpError, json, reply } from '../http/reply'
import { exerciseApp, requestedExercise } from './app'

export function checkState(context: Context) {
  return json(context.site.checks.state(requestedExercise(context)))
}

export function startCheck(context: Context) {
  const exercise = requestedExercise(context)
  context.site.checks.start(exercise, exerciseApp(context, exercise))
  return checkState(context)
}

/** The picture of tab `?tab=` in the exercise's latest failure. */
export async function failurePicture(context: Context) {
  const tab = Number(context.url.searchParams.get('tab'))
  const picture = lastResult(requestedExercise(context))?.failure?.pictures?.[tab - 1]
  const bytes = picture && (await readFile(path.join(ROOT, picture.file)).catch(() => undefined))
  if (!bytes) throw new HttpError(404, 'The latest check has no such picture.')
  return reply('image/png', bytes)
}
