/** Records the page's requests to one path from now on, each as `GET /path?query`. */
export function recordRequests(page, path) {
  const seen = []
  const pending = new Set()
  page.on('request', (request) => {
    const { pathname, search } = new URL(request.url())
    if (pathname !== path) return
    seen.push(`${request.method()} ${pathname}${search}`)
    pending.add(request)
  })
  for (const event of ['requestfinished', 'requestfailed']) {
    page.on(event, (request) => pending.delete(request))
  }

  return Object.assign(() => [...seen], { pending: () => pending.size })
}
