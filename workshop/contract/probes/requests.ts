import type { Page, Request } from '@playwright/test'

/** Records the page's requests to one path from now on, each as `GET /path?query`. */
export function recordRequests(page: Page, path: string) {
  const seen: string[] = []
  const pending = new Set<Request>()
  page.on('request', (request) => {
    const { pathname, search } = new URL(request.url())
    if (pathname !== path) return
    seen.push(`${request.method()} ${pathname}${search}`)
    pending.add(request)
  })
  const end = (request: Request) => pending.delete(request)
  page.on('requestfinished', end).on('requestfailed', end)

  return Object.assign(() => [...seen], { pending: () => pending.size })
}
