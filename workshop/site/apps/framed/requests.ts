import type { Interceptor, Send } from '../../../contract/probes/fetch'
import { CALL_HEADER, FAILURE, FRAME_HEADER, LOSE_HEADER } from '../protocol'
import { isPrefetch, isStream, isTooling, isWrite } from '../../session/request-kinds'
import type { Call, Verdict } from '../../session'
import type { Link } from './link'
import type { Person } from './person'
import { cutWhenOffline } from './streams'

const networkError = () => new TypeError('Failed to fetch')
const failure = () => Response.json({ error: { message: FAILURE } }, { status: 503 })
const isEndless = ({ headers }: Response) => isStream(headers.get('content-type'))

/**
 * Applies Hold requests and Offline to `fetch`. Requests are held here and not in the proxy,
 * because a browser opens only six connections to a server, and six held ones would block the rest.
 */
export function controlRequests(link: Link, person: Person, isOffline: () => boolean): Interceptor {
  const pageId = Math.random().toString(36).slice(2, 8)
  const waiting = new Map<string, (verdict: Verdict) => void>()
  let calls = 0

  link.on('verdict', ({ call, verdict }) => waiting.get(call)?.(verdict))

  function hold(call: Call, signal: AbortSignal): Promise<Verdict> {
    signal.throwIfAborted()
    return new Promise((resolve, reject) => {
      function end(outcome: Verdict | 'cancelled') {
        if (!waiting.delete(call.call)) return
        link.post({ type: 'control', control: { ...call, type: outcome } })
        if (outcome === 'cancelled') reject(signal.reason)
        else resolve(outcome)
      }
      waiting.set(call.call, end)
      signal.addEventListener('abort', () => end('cancelled'))
      link.post({ type: 'control', control: { ...call, type: 'held' } })
    })
  }

  async function send(request: Request, call: Call, next: Send): Promise<Response> {
    if (isOffline()) {
      link.post({ type: 'control', control: { ...call, type: 'blocked' } })
      throw networkError()
    }
    const answer = await next(request)
    return isEndless(answer) ? cutWhenOffline(answer, call, link) : answer
  }

  /** A write waits before the server has seen it. */
  async function holdWrite(request: Request, call: Call, next: Send): Promise<Response> {
    const verdict = await hold(call, request.signal)
    if (verdict === 'failed') return failure()
    if (verdict === 'released') return send(request, call, next)

    request.headers.set(LOSE_HEADER, 'true')
    await send(request, call, next)
    throw networkError()
  }

  /** A read is answered at once and its answer waits, so it can arrive out of date. */
  async function holdRead(request: Request, call: Call, next: Send): Promise<Response> {
    const answer = await send(request, call, next)
    if (!link.conditions.hold || isEndless(answer)) return answer
    // Reading a copy of the body frees the connection.
    answer
      .clone()
      .arrayBuffer()
      .catch(() => {})

    const verdict = await hold(call, request.signal)
    if (verdict === 'lost') throw networkError()
    return verdict === 'failed' ? failure() : answer
  }

  return async (request, next) => {
    const { method, headers } = request
    const { origin, pathname, search } = new URL(request.url)
    const has = (name: string) => headers.has(name)
    if (!origin.startsWith('http') || isTooling(pathname, has)) return next(request)

    const id = `${pageId}-${++calls}`
    const call = { call: id, method, path: pathname + search, after: person.lastUsed }
    if (origin !== location.origin) return send(request, call, next)

    headers.set(FRAME_HEADER, window.name)
    headers.set(CALL_HEADER, id)
    if (!link.conditions.hold || isOffline()) return send(request, call, next)
    if (isWrite(method)) return holdWrite(request, call, next)

    const opensPage =
      pathname.startsWith('/_next/') || (has('rsc') && pathname !== location.pathname)
    const isLoading = opensPage || !person.hasActed || isPrefetch(has)
    return isLoading ? send(request, call, next) : holdRead(request, call, next)
  }
}
