import type { Lesson } from '../../catalogue/lessons'
import type { Context } from '../context'
import { exerciseApps } from '../exercises/app'
import { HttpError } from '../http/reply'

/** A Next.js app that the site can run. */
export type App = {
  /** Its folder from the workbook's root, such as `lessons/03-redux-toolkit`. */
  key: string
  /** What a sentence calls it, such as `lesson 03`. */
  name: string
  dir: string
  /** A free port is taken when there is none. */
  port?: number
  /** Where its frame starts, if not at `/`. */
  firstPage?: string
}

export function lessonApp({ site }: Context, lesson: Lesson): App {
  return {
    key: `lessons/${lesson.folder}`,
    name: `lesson ${lesson.id}`,
    dir: lesson.dir,
    port: site.port + lesson.number,
  }
}

/** A request can only choose from this list. It never supplies a path of its own. */
export function findApp(context: Context, key: string): App {
  const apps = context.lessons.map((lesson) => lessonApp(context, lesson))
  const app = [...apps, ...exerciseApps(context, key)].find((app) => app.key === key)
  if (!app) throw new HttpError(404, `There is no app at ${key}.`)
  return app
}
