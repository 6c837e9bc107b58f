// The proxy adds this script to the top of an app's service worker. A worker stands between a frame
// and the proxy, and can answer from its cache, so the proxy's work on a framed page is done here.
import { interceptFetch } from '../../../contract/probes/fetch'
import { DESTINATION_HEADER, OFFLINE_HEADER, OWN_PATH, WORKER_HEADER } from '../protocol'
import type { PageSettings } from '../protocol'
import { frameHtml } from '../proxy/frame-html'

/** The project is checked with a window's types, which lack this one. */
type FetchEvent = Event & {
  request: Request
  respondWith(answer: Response | PromiseLike<Response>): void
}

const realFetch = interceptFetch(async (request, send, input) => {
  const destination = input instanceof Request ? input.destination : ''
  const isOwn = new URL(request.url).origin === location.origin
  if (!isOwn || ['', 'document'].includes(destination)) return send(request)

  const headers = new Headers(request.headers)
  headers.set(DESTINATION_HEADER, destination)
  headers.set(WORKER_HEADER, 'true')
  // The `no-cors` mode of a script's request would drop these headers.
  const answer = await send(new Request(request, { headers, mode: 'same-origin' }))
  if (answer.headers.has(OFFLINE_HEADER)) throw new TypeError('Failed to fetch')
  return answer
})

/** As the frame itself would ask. */
const fetchAsFrame = (url: string) =>
  realFetch(new Request(url, { headers: { [DESTINATION_HEADER]: 'iframe' } }))

async function* textOf(body: ReadableStream<BufferSource>) {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader()
  for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value
}

function withScript(page: Response, settings?: PageSettings): Response {
  const isHtml = page.headers.get('content-type')?.startsWith('text/html')
  if (!settings || !isHtml || !page.body) return page

  const chunks = frameHtml(textOf(page.body), settings)
  const text = new ReadableStream<string>({
    async pull(controller) {
      const { done, value } = await chunks.next()
      if (done) controller.close()
      else controller.enqueue(value)
    },
  })
  const framed = new Response(text.pipeThrough(new TextEncoderStream()), page)
  framed.headers.delete('content-length')
  if (settings.conditions?.scripts === false) framed.headers.delete('link')
  return framed
}

async function answerFrame(request: Request, answer: Response | PromiseLike<Response>) {
  const [page, settings] = await Promise.all([
    Promise.resolve(answer).catch(() => Response.error()),
    fetchAsFrame(`${OWN_PATH}settings`)
      .then((response): Promise<PageSettings> => response.json())
      // The worker outlives the site, and another server may have this port.
      .catch(() => undefined),
  ])
  // The worker has no page to show, so the proxy says why.
  if (page.type === 'error' && settings?.conditions?.offline) {
    return fetchAsFrame(request.url)
  }
  return withScript(page, settings)
}

// A preloaded page would not come through `fetch`.
if ('NavigationPreloadManager' in self) NavigationPreloadManager.prototype.enable = async () => {}

self.addEventListener('fetch', (fetchEvent) => {
  const event = fetchEvent as FetchEvent
  const { request } = event
  if (new URL(request.url).pathname.startsWith(OWN_PATH)) return event.stopImmediatePropagation()
  if (request.destination !== 'iframe') return

  const respondWith = event.respondWith.bind(event)
  event.respondWith = (answer) => respondWith(answerFrame(request, answer))
})
