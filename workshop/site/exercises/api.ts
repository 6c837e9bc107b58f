import type { Context } from '../context'
import { json } from '../http/reply'
import { exerciseApp, requestedExercise } from './app'

export function checkState(context: Context) {
  return json(context.site.checks.state(requestedExercise(context)))
}

export function startCheck(context: Context) {
  const exercise = requestedExercise(context)
  context.site.checks.start(exercise, exerciseApp(context, exercise))
  return checkState(context)
}
