import { findApp } from './apps/apps'
import { versionOf } from './content/version'
import type { Context } from './context'
import { json } from './http/reply'

export function appStatus(context: Context) {
  return json(context.site.pool.status(findApp(context, context.rest)))
}

export function openApp(context: Context) {
  context.site.pool.open(findApp(context, context.rest))
  return appStatus(context)
}

export async function openLiveProxy(context: Context) {
  const { port } = await context.site.proxies.open(findApp(context, context.rest))
  return json({ port })
}

export function sourceVersion(context: Context) {
  const apps = context.url.searchParams.getAll('app').map((key) => findApp(context, key))
  return json({ version: versionOf(apps.map((app) => app.dir)) })
}
