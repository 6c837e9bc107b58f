import { getResponse, type RequestHandler } from 'msw'
import { action } from 'storybook/actions'

// MSW responds inside the page. With its service worker, the browser would log each failure that a
// story shows on purpose as a console error.

const browserFetch = window.fetch
let handlers: RequestHandler[] = []
let closed = Promise.withResolvers<undefined>()

window.fetch = async (input, init) => {
  const request = new Request(input, init)
  const { pathname } = new URL(request.url)
  if (!pathname.startsWith('/api/')) return browserFetch(request)

  const response = await Promise.race([closed.promise, getResponse(handlers, request)])
  request.signal.throwIfAborted()
  action(`${request.method} ${pathname}`)(response?.status)
  if (!response || response.type === 'error') throw new TypeError('Failed to fetch')
  return response
}

export const msw = {
  listen(initialHandlers: RequestHandler[]) {
    handlers = [...initialHandlers]
  },
  /** Puts these handlers before the others, until the story ends. */
  use(...overrides: RequestHandler[]) {
    handlers.unshift(...overrides)
  },
  /** Fails the requests that are waiting, and all later ones. */
  close() {
    handlers = []
    closed.resolve(undefined)
    closed = Promise.withResolvers()
  },
}
