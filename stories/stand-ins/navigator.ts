import { startTransition, type ReactNode } from 'react'
import { pushFilter } from '@shared/ui/hooks/use-todo-filter'
import { renderAppRoute } from './app-router'
import { renderPagesRoute } from './pages-router'
import { findFile, type LessonFiles } from './routes'

export type Shown = { pathname: string; page: ReactNode }

/** Turns addresses into a lesson's pages, and gives each to `show`. */
export function createNavigator(files: LessonFiles, show: (shown: Shown) => void) {
  const render = findFile(files, '/pages/_app.tsx') ? renderPagesRoute : renderAppRoute
  let address = new URL(location.origin)
  let latestVisit = 0

  // As in Next.js, this is a transition: an optimistic update lasts until the new page is there.
  function refresh() {
    const visit = ++latestVisit
    const url = address

    startTransition(async () => {
      try {
        const page = await render(files, url, push)
        if (visit === latestVisit) startTransition(() => show({ pathname: url.pathname, page }))
      } catch (error) {
        // `redirect` throws after it has started a later visit.
        if (visit === latestVisit) throw error
      }
    })
  }

  function push(href: string) {
    address = new URL(href, address)
    pushFilter(address.search)
    if (!href.startsWith('?')) refresh()
  }

  const stop = () => void latestVisit++
  return { push, replace: push, refresh, stop }
}
