import { all, closest, one, poll } from './dom'

const REGION = '[data-region]'
const SIDE_LISTS = '.file-list, .compare-side'

/** Keeps the page's region (see components/region.tsx) in step with the disk and the address. */
export function enableRegion(): void {
  if (!document.querySelector(REGION)) return
  let shown = location.search
  let latest = 0

  /** Fetches the page again and swaps its region in. False if the response has none. */
  async function load(keepFolds: boolean): Promise<boolean> {
    const request = ++latest
    shown = location.search
    const html = await fetch(location.href, { headers: { 'x-workbook-region': 'true' } })
      .then((response) => response.text())
      .catch(() => '')
    if (request !== latest) return true

    const page = new DOMParser().parseFromString(html, 'text/html')
    const region = page.querySelector<HTMLElement>(REGION)
    if (!region) return false

    replaceRegion(region, keepFolds)
    // These links are outside the region, but their URLs include its query, so update them too.
    const links = all('[data-view-links] a', page)
    all('[data-view-links] a').forEach((link, index) => {
      link.setAttribute('href', links[index]?.getAttribute('href') ?? '')
    })
    return true
  }

  document.addEventListener('click', async (event) => {
    const link = closest<HTMLAnchorElement>(event, `${REGION} a[href]`)
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return
    if (link.origin !== location.origin || link.pathname !== location.pathname) return
    if (link.hash && link.search === location.search) return

    event.preventDefault()
    if (link.href !== location.href) history.pushState(null, '', link.href)
    if (!(await load(false))) return location.reload()

    const target = document.getElementById(link.hash.slice(1))
    if (target) target.scrollIntoView()
    else window.scrollTo(0, 0)
  })

  window.addEventListener('popstate', async () => {
    if (location.search !== shown && !(await load(false))) location.reload()
  })

  async function refreshIfEdited() {
    const { region, version } = one(REGION).dataset
    const onDisk: { version: string } | undefined = await fetch(`/api/version?${region}`)
      .then((response) => response.json())
      .catch(() => undefined)
    if (onDisk && onDisk.version !== version) await load(true)
  }
  void poll(refreshIfEdited, () => 1000)
}

function replaceRegion(next: HTMLElement, keepFolds: boolean) {
  const current = one(REGION)
  const focused = document.activeElement
  const hadFocus = current.contains(focused)

  if (keepFolds) {
    const folds = all<HTMLDetailsElement>('details[id]', current)
    for (const fold of all<HTMLDetailsElement>('details[id]', next)) {
      fold.open = folds.find(({ id }) => id === fold.id)?.open ?? fold.open
    }
  }
  const scrolled = all(SIDE_LISTS, current).map((list) => list.scrollTop)
  current.replaceWith(next)
  all(SIDE_LISTS, next).forEach((list, index) => (list.scrollTop = scrolled[index] ?? 0))

  if (!hadFocus) return
  const href = focused?.getAttribute('href')
  const twin = all('a', next).find((link) => link.getAttribute('href') === href)
  next.tabIndex = -1
  ;(twin ?? next).focus({ preventScroll: true })
}
