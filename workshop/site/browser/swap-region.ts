import { all, one } from './dom'
import { replaceWithIslands } from './mount-islands'

export const REGION = '[data-region]'
const SIDE_LISTS = '.file-list, .compare-side'

/** Puts a freshly fetched page's region in place of the one shown. False if that page has none. */
export function swapRegion(page: Document, keepFolds: boolean): boolean {
  const region = page.querySelector<HTMLElement>(REGION)
  if (!region) return false
  replaceRegion(region, keepFolds)

  // These links are outside the region, but their URLs include its query, so update them too.
  const links = all('[data-view-links] a', page)
  all('[data-view-links] a').forEach((link, index) => {
    link.setAttribute('href', links[index]?.getAttribute('href') ?? '')
  })

  // The app beside the region keeps its state, unless the new page runs another.
  const [[running], [wanted]] = [all('[data-runs]'), all('[data-runs]', page)]
  if (running && wanted && running.dataset.runs !== wanted.dataset.runs) {
    replaceWithIslands(running, wanted)
  }
  return true
}

function replaceRegion(next: HTMLElement, keepFolds: boolean) {
  const current = one(REGION)
  const focused = document.activeElement
  const hadFocus = current.contains(focused)
  const focusedIndex = all('a', current).findIndex((link) => link === focused)

  if (keepFolds) {
    const folds = all<HTMLDetailsElement>('details[id]', current)
    for (const fold of all<HTMLDetailsElement>('details[id]', next)) {
      fold.open = folds.find(({ id }) => id === fold.id)?.open ?? fold.open
    }
  }
  const scrolled = all(SIDE_LISTS, current).map((list) => list.scrollTop)
  replaceWithIslands(current, next)
  all(SIDE_LISTS, next).forEach((list, index) => (list.scrollTop = scrolled[index] ?? 0))

  if (!hadFocus) return
  // A text may have the same link twice, so the one in the same position is tried first.
  const links = all('a', next)
  const href = focused?.getAttribute('href')
  const twin = [links[focusedIndex], ...links].find((link) => link?.getAttribute('href') === href)
  next.tabIndex = -1
  ;(twin ?? next).focus({ preventScroll: true })
}
