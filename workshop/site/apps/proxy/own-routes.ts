import type { IncomingMessage, ServerResponse } from 'node:http'
import path from 'node:path'
import { json } from 'node:stream/consumers'
import { bundleReply } from '../../http/bundle'
import { NOT_OURS, siteOrigin } from '../../http/guard'
import { send, text } from '../../http/reply'
import type { Observer } from '../../inspector/observer'
import { readScripts } from '../../inspector/server/outline'
import { namesIn, ownCookies } from '../../inspector/server/visitor'
import { splitCookies } from '../../inspector/values/decode'
import type { App } from '../app'
import { OWN_PATH, type Watch } from '../protocol'
import { cookiesOf } from '../second-cookies'
import type { Verdict } from '../../session'
import { streamTo, type Watchers } from './watchers'

const FRAMED_SCRIPT = path.join(__dirname, '..', 'framed', 'index.ts')

type Options = { app: App; sitePort: number; watchers: Watchers; observer: Observer }

/** Answers the requests under OWN_PATH, which the app never sees. */
export async function answerOwnRoute(
  { app, sitePort, watchers, observer }: Options,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const rest = (request.url ?? '').slice(OWN_PATH.length)
  if (rest === 'framed.js') return send(response, await bundleReply(FRAMED_SCRIPT))

  const site = siteOrigin(request, sitePort)
  if (request.headers.origin !== site) return send(response, text(NOT_OURS, 403))
  response.setHeader('access-control-allow-origin', site)
  response.setHeader('access-control-allow-credentials', 'true')

  const [, route, id = ''] = /^([^/]*)\/?(.*)$/.exec(rest) ?? []
  const watcher = watchers.get(id)

  switch (`${request.method} ${route}`) {
    case 'GET observer':
      return send(response, await observer.answer(id, request))

    case 'POST watch':
      watchers.update(id, (await json(request)) as Watch, request)
      break

    case 'GET events':
      if (watcher) return streamTo(watcher, response)
      return send(response, text('No page with that id is watching this app.', 404))

    case 'POST verdict': {
      const { call, verdict } = (await json(request)) as { call: string; verdict: Verdict }
      watcher?.held.get(call)?.(verdict)
      break
    }
    case 'POST forget':
      response.setHeader('set-cookie', expiredCookies(app, request))
      response.setHeader('clear-site-data', '"storage"')
      break

    default:
      return send(response, text('The workbook has nothing at this address.', 404))
  }
  send(response, text('Done.'))
}

/** Cookies are shared across ports, so only this app's are touched: those that the inspector shows. */
function expiredCookies({ dir }: App, { headers }: IncomingMessage): string[] {
  const jar = splitCookies(cookiesOf('first', headers.cookie).join('; '))
  const own = ownCookies(namesIn(dir, readScripts(dir)), jar)
  return Object.keys(own).map((name) => `${name}=; Path=/; Max-Age=0`)
}
