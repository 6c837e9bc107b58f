import type { IncomingMessage, Server, ServerResponse } from 'node:http'
import { finished } from 'node:stream/promises'
import { setTimeout as delay } from 'node:timers/promises'
import { siteOrigin } from '../../http/guard'
import { json, reply, send } from '../../http/reply'
import type { Observer } from '../../inspector/observer'
import type { App } from '../app'
import { CALL_HEADER, FAILURE, LOSE_HEADER, OFFLINE_HEADER, OWN_PATH } from '../protocol'
import { DESTINATION_HEADER, WORKER_HEADER, type PageSettings } from '../protocol'
import { isPrefetch, isStream, isTooling, isWrite } from '../../session/request-kinds'
import { SLOW_DATABASE_DELAY, SLOW_DELAY } from '../scene'
import type { Call, Exchange, Verdict } from '../../session'
import { createFront, passBack, passOn } from './forward'
import { answerOwnRoute } from './own-routes'
import { SECOND_BROWSER_HEADER } from './relays'
import { askForPage, noticePage, passPageBack } from './rewrite-html'
import { askForWorker, isWorkerScript, passWorkerBack } from './rewrite-worker'
import { createWatchers, type Watched } from './watchers'

type Options = {
  app: App
  appPort(): number
  sitePort: number
  observer: Observer
  onRequest?: (answered: Promise<unknown>) => void
}

/** slow-database.cjs reads it. */
const DATABASE_DELAY_HEADER = 'x-workbook-database-delay'
const OFFLINE = 'The browser is offline, so this page could not be loaded.'
const LOST = 'The server got this request, and its answer was lost.'
const NO_NETWORK = { status: 204, body: '', headers: { [OFFLINE_HEADER]: 'true' } }

/** Stands between the browser and an app, to report its frames' requests and apply the controls. */
export function createProxy(options: Options): Server {
  const { app, appPort, sitePort } = options
  const watchers = createWatchers()

  function askApp(request: IncomingMessage, response: ServerResponse) {
    const answered = passOn(request, response, appPort())
    options.onRequest?.(answered)
    return answered
  }

  function settingsFor(request: IncomingMessage, watched?: Watched): PageSettings {
    return {
      site: siteOrigin(request, sitePort),
      exchange: watched?.id ?? 0,
      secondBrowser: SECOND_BROWSER_HEADER in request.headers,
      conditions: watched?.watcher.conditions,
    }
  }

  function answerWith(
    answer: IncomingMessage,
    request: IncomingMessage,
    response: ServerResponse,
    watched?: Watched,
  ) {
    if (isWorkerScript(request)) return passWorkerBack(answer, response)
    const isHtml = answer.headers['content-type']?.startsWith('text/html')
    return isHtml && isPage(request) && !isForWorker(request)
      ? passPageBack(answer, response, settingsFor(request, watched))
      : passBack(answer, response)
  }

  async function handleWatched(
    request: IncomingMessage,
    response: ServerResponse,
    watched: Watched,
  ) {
    const { watcher, emit } = watched
    const exchange = describe(request, watched.id)
    const { method, path, call = '' } = exchange
    const settings = () => (isForWorker(request) ? undefined : settingsFor(request, watched))
    const notice = (message: string) =>
      reply('text/html; charset=utf-8', noticePage(message, settings()), 503)

    // The script in a framed page does these two for its calls of `fetch`.
    let verdict: Verdict = LOSE_HEADER in request.headers ? 'lost' : 'released'
    if (isPage(request) && watcher.conditions.hold && isWrite(method)) {
      verdict = await holdForm({ call, method, path }, response, watched)
      if (verdict === 'failed') return send(response, notice(FAILURE))
    }
    if (isPage(request) && watcher.conditions.offline) {
      const type = isForWorker(request) ? 'left-to-worker' : 'blocked'
      emit({ type: 'control', control: { type, call, method, path } })
      return send(response, type === 'blocked' ? notice(OFFLINE) : NO_NETWORK)
    }

    emit({ type: 'exchange', exchange })
    const end = () => emit({ type: 'exchange', exchange: { ...exchange, done: true } })
    response.on('close', end)

    const { conditions } = watcher
    if (conditions.failNextWrite && isWrite(method)) {
      conditions.failNextWrite = false
      exchange.failedOnPurpose = true
      emit({ type: 'control', control: { type: 'write-failed', place: 'the server' } })
    }
    if (conditions.slow) await delay(SLOW_DELAY)
    if (response.destroyed) return
    if (exchange.failedOnPurpose) {
      exchange.status = 503
      const failure = json({ error: { message: FAILURE } }, 503)
      return send(response, isPage(request) ? notice(FAILURE) : failure)
    }

    if (conditions.slowDatabase && exchange.kind !== 'asset') {
      request.headers[DATABASE_DELAY_HEADER] = String(SLOW_DATABASE_DELAY)
    }
    const count = (chunk: Buffer) => (exchange.bytes += chunk.length)
    request.on('data', count)
    const answer = await askApp(request, response)
    exchange.status = answer.statusCode
    answer.on('data', count)
    const isEndless = isStream(answer.headers['content-type'])
    if (isEndless) {
      response.off('close', end)
      end()
    }
    if (verdict !== 'lost') return answerWith(answer, request, response, watched)

    // Closing the connection would not do: a browser then sends the request a second time.
    if (!isEndless) await finished(answer)
    send(response, isPage(request) ? notice(LOST) : json(null))
  }

  async function handle(request: IncomingMessage, response: ServerResponse) {
    const { url: path = '/', headers } = request
    const destination = headers[DESTINATION_HEADER]?.toString()
    if (destination) headers['sec-fetch-dest'] = destination
    if (path === `${OWN_PATH}settings`) {
      return send(response, json(settingsFor(request, watchers.watch(request))))
    }
    if (path.startsWith(OWN_PATH))
      return answerOwnRoute({ ...options, watchers }, request, response)

    if (isPage(request)) askForPage(request)
    if (isWorkerScript(request)) askForWorker(request)
    const isUnwatched = isWorkerScript(request) || isTooling(path, (name) => headers[name])
    const watched = isUnwatched ? undefined : watchers.watch(request)
    if (watched) return handleWatched(request, response, watched)
    await answerWith(await askApp(request, response), request, response)
  }

  return createFront(app, appPort, handle)
}

const isPage = ({ headers }: IncomingMessage) => headers['sec-fetch-dest'] === 'iframe'
const isForWorker = ({ headers }: IncomingMessage) => WORKER_HEADER in headers

function describe(request: IncomingMessage, id: number): Exchange {
  const { method = 'GET', url: path = '/', headers } = request
  const base = { id, method, path, done: false, bytes: 0 }
  if (isPage(request)) return { ...base, kind: 'page', call: `page-${id}` }

  const call = headers[CALL_HEADER]?.toString()
  if (!call || path.startsWith('/_next/static/')) return { ...base, kind: 'asset' }
  return { ...base, kind: isPrefetch((name) => headers[name]) ? 'prefetch' : 'data', call }
}

/** Waits for the person's verdict on a form that the browser has posted by itself. */
function holdForm(call: Call, response: ServerResponse, { watcher, emit }: Watched) {
  return new Promise<Verdict>((resolve) => {
    function end(outcome: Verdict | 'cancelled') {
      if (!watcher.held.delete(call.call)) return
      emit({ type: 'control', control: { ...call, type: outcome } })
      resolve(outcome === 'cancelled' ? 'failed' : outcome)
    }
    watcher.held.set(call.call, end)
    response.on('close', () => end('cancelled'))
    emit({ type: 'control', control: { ...call, type: 'held' } })
  })
}
