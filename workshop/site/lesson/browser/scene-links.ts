// A scene is the part of the address that sets the controls of the app beside a text.
import { SCENE_PARAMS } from '../../apps/scene'

const hasApp = () => document.querySelector('.lesson-app') !== null

export function appParam(search: string): string | null {
  return new URLSearchParams(search).get('app')
}

/** A link in a text to its own page, and not to a heading or another tab. */
export function isSceneLink(link: HTMLAnchorElement): boolean {
  const opensTab = new URLSearchParams(link.search).has('tab')
  return hasApp() && link.closest('.prose') !== null && !link.hash && !opensTab
}

/** The part of a query that the text depends on. */
export function withoutScene(search: string): string {
  const params = new URLSearchParams(search)
  if (hasApp()) for (const name of SCENE_PARAMS) params.delete(name)
  return params.toString()
}

/** `href` with the current scene. The two apps of a lesson have different pages, so `path` stays behind. */
export function carryScene(href: string): string {
  const url = new URL(href)
  const changesApp = appParam(url.search) !== appParam(location.search)
  for (const [name, value] of new URLSearchParams(location.search)) {
    const isCarried = SCENE_PARAMS.includes(name) && !(changesApp && name === 'path')
    if (hasApp() && isCarried && !url.searchParams.has(name)) url.searchParams.set(name, value)
  }
  return url.href
}
