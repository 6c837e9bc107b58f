// A scene is the part of the address that sets the controls of the app beside a text.
import { SCENE_PARAMS } from '../../apps/scene'

const hasApp = () => document.querySelector('.lesson-app') !== null

/** The parameters that choose the app: which lesson's, and which of its two versions. */
export const APP_PARAMS = ['run', 'app']

export function chosenApp(search: string): string {
  return APP_PARAMS.map((name) => new URLSearchParams(search).get(name)).join()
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

/** `href` with the current scene. Another app has other pages, so `path` stays behind. */
export function carryScene(href: string): string {
  const url = new URL(href)
  const changesApp = chosenApp(url.search) !== chosenApp(location.search)
  for (const [name, value] of new URLSearchParams(location.search)) {
    const isCarried = SCENE_PARAMS.includes(name) && !(changesApp && name === 'path')
    if (hasApp() && isCarried && !url.searchParams.has(name)) url.searchParams.set(name, value)
  }
  return url.href
}
