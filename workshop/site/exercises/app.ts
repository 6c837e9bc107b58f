import { setTimeout as delay } from 'node:timers/promises'
import { UserError } from '../../system/errors'
import { type Exercise, findExercise, listExercises } from '../../exercises/exercises'
import { copyDir, ensureCopy } from '../../exercises/playground'
import { portOf } from '../../exercises/port'
import { offerRunner } from '../../exercises/warm-runner'
import { findWarmServer, offerServer } from '../../exercises/warm-server'
import type { App } from '../apps/app'
import type { Launch, Server } from '../apps/pool'
import type { AppContext } from '../apps/context'
import { HttpError } from '../http/reply'

const PREFIX = 'playground/'

/** The learner's copy of an exercise. */
export function exerciseApp({ site }: AppContext, exercise: Exercise): App {
  return {
    key: PREFIX + exercise.id,
    name: `exercise ${exercise.id}`,
    dir: copyDir(exercise),
    port: portOf(exercise, site.port),
    firstPage: exercise.page,
  }
}

/** The exercises' apps, if `key` could name one. Lesson frames poll often, so skip the reading for them. */
export function exerciseApps(context: AppContext, key: string): App[] {
  if (!key.startsWith(PREFIX)) return []
  return listExercises(context.lessons).map((exercise) => exerciseApp(context, exercise))
}

/** An exercise named in an address, in any form that the commands take. */
export function requestedExercise({ rest, lessons }: AppContext): Exercise {
  const exercises = listExercises(lessons)
  try {
    return findExercise(rest, exercises)
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    throw new HttpError(404, `There is no exercise "${rest}".`)
  }
}

/** A server that `npm run exercise` started. The site shows it, and leaves it running. */
function borrow(dir: string, url: string): Server {
  let borrowed = true
  async function untilGone() {
    while (borrowed && (await findWarmServer(dir)) === url) await delay(1000, null, { ref: false })
  }
  return {
    port: Number(new URL(url).port),
    exited: untilGone(),
    stop: async () => void (borrowed = false),
  }
}

/** Wraps `launch` to create an exercise's copy first, and to share its server with `npm run check`. */
export function withExercises(launch: Launch, databaseUrl: () => Promise<string>): Launch {
  return async (app, progress) => {
    if (!app.key.startsWith(PREFIX)) return launch(app, progress)

    const exercise = findExercise(app.key)
    await ensureCopy(exercise)
    const running = await findWarmServer(app.dir)
    if (running) return borrow(app.dir, running)

    const server = await launch(app, progress)
    const url = `http://localhost:${server.port}`
    const target = { dir: app.dir, url, databaseUrl: await databaseUrl() }
    await offerRunner(exercise, target, server.exited)
    await offerServer(app.dir, { url, exited: server.exited })
    return server
  }
}
