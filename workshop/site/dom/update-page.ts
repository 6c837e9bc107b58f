import { all } from './helpers'

type Options = {
  href?: string
  /** Whether the site may start the page's app, as it does for a page load. */
  startsApp?: boolean
  /** The reader has gone to another view, whose folds start as the server has them. */
  isNewView?: boolean
}

const REGIONS = '[data-region]'
const SIDE_LISTS = '.file-list, .compare-side'

let latest: Promise<string | undefined>

/**
 * The one way to change what the server rendered: fetch the page again, and fill each element that
 * has `data-region` from its namesake there. Resolves, once the newest update shows, to its URL
 * after redirects, or to undefined if the site has stopped or sent an error page.
 */
export function updatePage({ href = location.href, startsApp, isNewView }: Options = {}) {
  const update: typeof latest = fetchPage(href, startsApp).then((fetched) => {
    if (update !== latest) return latest
    if (!fetched?.page.querySelector(REGIONS)) return undefined

    for (const current of all(REGIONS)) {
      const [next] = all(`[data-region="${current.dataset.region}"]`, fetched.page)
      // A running app keeps its state, unless the new page runs another.
      const runsSameApp = current.dataset.runs && current.dataset.runs === next?.dataset.runs
      if (!next || runsSameApp) continue
      if (!isNewView) copyFolds(current, next)
      if (!current.isEqualNode(next)) fill(current, next)
    }
    return fetched.url
  })
  return (latest = update)
}

async function fetchPage(href: string, startsApp = false) {
  try {
    const response = await fetch(href, {
      headers: startsApp ? {} : { 'x-workbook-region': 'true' },
    })
    const page = new DOMParser().parseFromString(await response.text(), 'text/html')
    return { url: response.url, page }
  } catch {
    return undefined
  }
}

function copyFolds(from: HTMLElement, to: HTMLElement) {
  const folds = all<HTMLDetailsElement>('details[id]', from)
  for (const fold of all<HTMLDetailsElement>('details[id]', to)) {
    fold.open = folds.find(({ id }) => id === fold.id)?.open ?? fold.open
  }
}

/** The element itself stays, so a live region announces its new content. */
function fill(region: HTMLElement, next: HTMLElement) {
  const focused = region.contains(document.activeElement) ? document.activeElement : null
  const focusedIndex = all('a', region).findIndex((link) => link === focused)
  const scrolled = all(SIDE_LISTS, region).map((list) => list.scrollTop)

  for (const { name, value } of next.attributes) region.setAttribute(name, value)
  region.replaceChildren(...next.childNodes)
  all(SIDE_LISTS, region).forEach((list, index) => (list.scrollTop = scrolled[index] ?? 0))

  if (!focused || focused === region) return
  // A text may have the same link twice, so the one in the same position is tried first.
  const links = all('a', region)
  const href = focused.getAttribute('href')
  const twin = [links[focusedIndex], ...links].find((link) => link?.getAttribute('href') === href)
  region.tabIndex = -1
  ;(twin ?? region).focus({ preventScroll: true })
}
