import {
  APP_PARAMS,
  carryScene,
  chosenApp,
  isSceneLink,
  withoutScene,
} from '../lesson/browser/scene-links'
import { holdInPlace } from '../lesson/browser/hold-in-place'
import { closest, one, poll } from './dom'
import { REGION, swapRegion } from './swap-region'

/** Keeps the page's region (see components/region.tsx) in step with the disk and the address. */
export function enableRegion(): void {
  if (!document.querySelector(REGION)) return
  /** How far each view was scrolled when the reader left it. */
  const scrolled = new Map<string, number>()
  let shown = withoutScene(location.search)
  let shownApp = chosenApp(shown)
  let latest = 0

  /** Fetches the page again and swaps its region in. False if the response has none. */
  async function load(keepFolds: boolean): Promise<boolean> {
    const request = ++latest
    const app = chosenApp(location.search)
    // With this header the site starts no server.
    const headers = app === shownApp ? { 'x-workbook-region': 'true' } : undefined
    const html = await fetch(location.href, { headers })
      .then((response) => response.text())
      .catch(() => '')
    if (request !== latest) return true

    shownApp = app
    return swapRegion(new DOMParser().parseFromString(html, 'text/html'), keepFolds)
  }

  async function followAddress() {
    const [from, to] = [shown, withoutScene(location.search)]
    shown = to
    if (to !== from) {
      const isSameView = viewOf(from) === viewOf(to)
      if (!(await load(isSameView))) return location.reload()
      if (shown !== to) return

      const target = document.getElementById(location.hash.slice(1))
      if (target) target.scrollIntoView()
      else if (!isSameView) window.scrollTo(0, scrolled.get(viewOf(to)) ?? 0)
    }
    window.dispatchEvent(new Event('scenechange'))
  }

  document.addEventListener('click', async (event) => {
    const link = closest<HTMLAnchorElement>(event, `${REGION} a[href]`)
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

  async function refreshIfEdited() {
    const { region, version } = one(REGION).dataset
    const onDisk: { version: string } | undefined = await fetch(`/api/version?${region}`)
      .then((response) => response.json())
      .catch(() => undefined)
    if (onDisk && onDisk.version !== version && version === one(REGION).dataset.version) {
      await load(true)
    }
  }
  void poll(refreshIfEdited, () => 1000)
}

/** A lesson's text is the same view beside any app. */
function viewOf(search: string): string {
  const params = new URLSearchParams(search)
  for (const name of APP_PARAMS) params.delete(name)
  return params.toString()
}
