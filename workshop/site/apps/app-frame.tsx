import { Island } from '../components/island'
import type { AppContext } from './context'
import type { App } from './app'
import { AppPanel } from './panel/app-panel'
import { readScene } from './scene'

/** Starts the apps that a page shows, and later the `next` one, if this request is allowed to. */
export function openApps({ site, mayStart }: AppContext, apps: App[], next?: App): void {
  if (!mayStart) return
  for (const app of apps) site.pool.open(app)
  if (next) site.pool.expect(next)
}

/** An app in a frame, with its controls set as the page's address says. */
export function AppFrame({ app, context }: { app: App; context: AppContext }) {
  const { key, name, firstPage } = app
  const scene = readScene(context.url.searchParams)
  return <Island component={AppPanel} props={{ app: { key, name, firstPage }, scene }} />
}
