import { hasMinimal } from '../catalogue/lesson-apps'
import type { App } from './apps/app'
import { lessonApp } from './apps/lesson-app'
import { versionOf } from './content/version'
import type { AppContext } from './apps/context'
import { exerciseApps } from './exercises/app'
import { HttpError, json } from './http/reply'
import { answerBridge } from './live/bridge-page'

/** Looks `key` up among the known apps, so that a request can never supply a path to run. */
function findApp(context: AppContext, key: string): App {
  const apps = context.lessons.flatMap((lesson) => [
    lessonApp(context, lesson),
    ...(hasMinimal(lesson) ? [lessonApp(context, lesson, { minimal: true })] : []),
  ])
  const app = [...apps, ...exerciseApps(context, key)].find((app) => app.key === key)
  if (!app) throw new HttpError(404, `There is no app at ${key}.`)
  return app
}

export function appStatus(context: AppContext) {
  return json(context.site.pool.status(findApp(context, context.rest)))
}

export function openApp(context: AppContext) {
  context.site.pool.open(findApp(context, context.rest))
  return appStatus(context)
}

export async function openLiveRelay(context: AppContext) {
  const { site, rest } = context
  const relay = { name: 'live', answer: answerBridge(site.port) }
  return json({ port: await site.relays.open(findApp(context, rest), relay) })
}

export async function openSecondBrowser(context: AppContext) {
  const relay = { name: 'second browser', ownCookies: true }
  return json({ port: await context.site.relays.open(findApp(context, context.rest), relay) })
}

export async function openSecondDevice(context: AppContext) {
  const relay = { name: 'second device' }
  return json({ port: await context.site.relays.open(findApp(context, context.rest), relay) })
}

export function sourceVersion(context: AppContext) {
  const apps = context.url.searchParams.getAll('app').map((key) => findApp(context, key))
  return json({ version: versionOf(apps.map((app) => app.dir)) })
}
