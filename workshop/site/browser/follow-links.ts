import {
  APP_PARAMS,
  carryScene,
  chosenApp,
  isSceneLink,
  withoutScene,
} from '../lesson/browser/scene-links'
import { holdInPlace } from '../lesson/browser/hold-in-place'
import { closest } from '../dom/helpers'
import { updatePage } from '../dom/update-page'

/** A link in `region` to another view of this page updates the page, and so do Back and Forward. */
export function followLinks(region: HTMLElement): void {
  /** How far each view was scrolled when the reader left it. */
  const scrolled = new Map<string, number>()
  let shown = withoutScene(location.search)

  async function followAddress() {
    const [from, to] = [shown, withoutScene(location.search)]
    shown = to
    if (to !== from) {
      const isNewView = viewOf(from) !== viewOf(to)
      const startsApp = chosenApp(from) !== chosenApp(to)
      if (!(await updatePage({ isNewView, startsApp }))) return location.reload()
      if (shown !== to) return

      const target = document.getElementById(location.hash.slice(1))
      if (target) target.scrollIntoView()
      else if (isNewView) window.scrollTo(0, scrolled.get(viewOf(to)) ?? 0)
    }
    window.dispatchEvent(new Event('scenechange'))
  }

  region.addEventListener('click', async (event) => {
    const link = closest<HTMLAnchorElement>(event, 'a[href]')
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return
    if (link.origin !== location.origin || link.pathname !== location.pathname) return
    const setsScene = isSceneLink(link)
    if (link.hash && withoutScene(link.search) === shown) return

    event.preventDefault()
    scrolled.set(viewOf(shown), window.scrollY)
    const address = setsScene ? link.href : carryScene(link.href)
    if (address !== location.href) history.pushState(null, '', address)
    if (setsScene) await holdInPlace(link, followAddress)
    else await followAddress()
  })

  window.addEventListener('popstate', followAddress)
}

/** A lesson's text is the same view beside any app. */
function viewOf(search: string): string {
  const params = new URLSearchParams(search)
  for (const name of APP_PARAMS) params.delete(name)
  return params.toString()
}
