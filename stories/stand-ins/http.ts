import { getResponse, http, HttpResponse } from 'msw'
import { action } from 'storybook/actions'
import { listRoutes, type LessonFiles } from './routes'
import { database } from './server/database'

type RouteHandler = (request: Request, context: { params: Promise<unknown> }) => Promise<Response>

const browserFetch = window.fetch

/** An MSW handler for each of the lesson's own route handlers. */
function handlersOf(files: LessonFiles) {
  const routes = listRoutes<Record<string, RouteHandler>>(files, /\/app(\/api\/.*)\/route\.ts$/)

  return routes.map(({ path, exports }) =>
    http.all(path, ({ request, params }) => {
      if (request.method !== 'GET' && database.conditions.failure === 'connection') {
        return HttpResponse.error()
      }
      const nextRequest = Object.assign(request, { nextUrl: new URL(request.url) })
      return exports[request.method]?.(nextRequest, { params: Promise.resolve(params) })
    }),
  )
}

/** MSW answers inside this page until `signal` aborts. A service worker would outlive the story. */
export function serveHttp(files: LessonFiles, signal: AbortSignal) {
  const handlers = handlersOf(files)

  window.fetch = async (input, init) => {
    const request = new Request(input, init)
    const { pathname } = new URL(request.url)
    if (!pathname.startsWith('/api/')) return browserFetch(request)

    const sent = await request.clone().text()
    const response = await getResponse(handlers, request)
    request.signal.throwIfAborted()
    action(`${request.method} ${pathname}`)({ sent, status: response?.status })
    if (!response || response.type === 'error') throw new TypeError('Failed to fetch')
    return response
  }
  signal.addEventListener('abort', () => (window.fetch = browserFetch))
}
