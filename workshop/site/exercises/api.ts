import type { Context } from '../context'
import { json } from '../http/reply'
import { exerciseApp, requestedExercise } from './app'

export function checkState(context: Context) {
  const state = context.site.checks.state(requestedExercise(context))
  // `stage` is the first release's name for `status`, which clients may still read.
  return json(state && { ...state, stage: state.status })
}

export function startCheck(context: Context) {
  const exercise = requestedExercise(context)
  context.site.checks.start(exercise, exerciseApp(context, exercise))
  return checkState(context)
}
