import { withLock } from '../bootstrap/lock.cjs'
import { compileRoutes, findServerError, warmUp } from './compile'
import type { Exercise } from './exercises'
import type { CheckState, OnState } from './results'
import { type RunOptions, runTests, type Target } from './run-tests'
import { findSyntaxError } from './syntax'
import { findTypeErrors } from './type-check'

export type CheckOptions = {
  dir: string
  /** Returns a server that runs `dir`. It is not called if the code has a syntax error. */
  serve(): Promise<Omit<Target, 'dir'>>
  onState?: OnState
  /** Stops the check, which then rejects with the signal's reason. */
  signal?: AbortSignal
  /** For the proof, which checks the types of all exercises in one pass. */
  skipTypes?: boolean
  /** How long each action and assertion may take on an idle machine, in milliseconds. */
  stepTimeout?: number
}

/** A failing check waits this long, so it is short. */
const STEP_TIMEOUT = 5000

async function checkBehaviour(
  exercise: Exercise,
  target: Target,
  options: RunOptions,
): Promise<CheckState> {
  const failure = await compileRoutes(target.dir, target.url)
  if (failure) return { status: 'failed', tests: [], failure }

  options.onState({ status: 'testing', tests: [] })
  // Playwright takes about as long to start.
  const warming = warmUp(target.url, exercise.page)
  const [result] = await Promise.all([runTests(exercise, target, options), warming])
  if (!result.failure || options.signal.aborted) return result

  const cause = await findServerError(target.dir, target.url, result.failure)
  return cause ? { ...result, failure: cause } : result
}

async function check(exercise: Exercise, options: CheckOptions): Promise<CheckState> {
  const { dir, serve, onState = () => {}, signal, skipTypes, stepTimeout = STEP_TIMEOUT } = options
  signal?.throwIfAborted()
  onState({ status: 'starting', tests: [] })
  const syntaxError = await findSyntaxError(dir)
  if (syntaxError) return { status: 'failed', tests: [], failure: syntaxError }

  // The server comes first, because it writes the types of the routes.
  const target = { dir, ...(await serve()) }
  onState({ status: 'compiling', tests: [] })

  // The tests run beside the type check to save time, but nothing of them shows unless it passes.
  const badTypes = new AbortController()
  const stop = AbortSignal.any([badTypes.signal, ...(signal ? [signal] : [])])
  const types = skipTypes ? Promise.resolve(undefined) : findTypeErrors(dir, signal)
  const onProgress: OnState = (state) => void types.then((errors) => errors ?? onState(state))
  const [typeErrors, behaviour] = await Promise.all([
    types.then((errors) => {
      if (errors) badTypes.abort()
      return errors
    }),
    checkBehaviour(exercise, target, { onState: onProgress, signal: stop, stepTimeout }),
  ])

  signal?.throwIfAborted()
  return typeErrors ? { status: 'failed', tests: [], failure: typeErrors } : behaviour
}

/** Checks the app in `dir` against an exercise. Only one check of a folder runs at a time. */
export function checkApp(exercise: Exercise, options: CheckOptions): Promise<CheckState> {
  return withLock(`check:${options.dir}`, () => check(exercise, options))
}
