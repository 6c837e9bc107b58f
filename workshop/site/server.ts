import { createServer, type IncomingMessage } from 'node:http'
import { errorMessage, UserError } from '../system/errors'
import { listLessons } from '../catalogue/lessons'
import { assertPortFree } from '../system/ports'
import { launchWith } from './apps/launch'
import { createPool } from './apps/pool'
import { createRelays } from './apps/proxy/relays'
import { withExercises } from './exercises/app'
import { createChecks } from './exercises/checks'
import { answerClientError } from './http/client-error'
import { isForeign, isVisit, localHostname, NOT_LOCAL, NOT_OURS } from './http/guard'
import { listen, type Listener } from './http/listen'
import { HttpError, send, text, type Reply } from './http/reply'
import { errorPage } from './components/error-page'
import { findRoute, type RouteContext } from './routes'

type Options = {
  port: number
  /** Only the apps need the database, so pages are served while it starts. */
  databaseUrl: () => Promise<string>
  /** `prod` runs the apps' production builds, which start faster in tests. */
  mode?: 'dev' | 'prod'
}

export async function startSite({ port, databaseUrl, mode }: Options): Promise<Listener> {
  const launch = launchWith({ sitePort: port, databaseUrl, mode })
  const pool = createPool(withExercises(launch, databaseUrl))
  const checks = createChecks(pool, databaseUrl)
  const site = { port, pool, checks, relays: createRelays(pool) }
  const server = createServer(async (request, response) => {
    send(response, await answer(site, request).catch((error) => text(errorMessage(error), 500)))
  })
  server.on('clientError', answerClientError)

  await assertPortFree(port)
  const listener = await listen(server, port)

  return {
    port,
    async close() {
      await Promise.all([listener.close(), site.relays.close(), pool.close()])
    },
  }
}

async function answer(site: RouteContext['site'], request: IncomingMessage): Promise<Reply> {
  if (!localHostname(request)) return text(NOT_LOCAL, 403)

  const address = `http://${request.headers.host}${request.url}`
  if (!URL.canParse(address)) return text('That is not a valid address.', 400)

  const method = request.method === 'HEAD' ? 'GET' : (request.method ?? 'GET')
  if (method !== 'GET' && isForeign(request)) return text(NOT_OURS, 403)

  const theme = /(?:^|; )workbook-theme=(light|dark)\b/.exec(request.headers.cookie ?? '')?.[1]
  const context: RouteContext = {
    site,
    url: new URL(address),
    rest: '',
    lessons: [],
    theme: theme as RouteContext['theme'],
    mayStart: isVisit(request),
  }

  try {
    const { route, rest } = findRoute(method, context.url.pathname)
    return await route({ ...context, rest, lessons: listLessons() })
  } catch (error) {
    if (!(error instanceof HttpError || error instanceof UserError)) console.error(error)
    const status = error instanceof HttpError ? error.status : 500
    const message = errorMessage(error)
    return context.url.pathname.startsWith('/api/')
      ? text(message, status)
      : errorPage(context, status, message)
  }
}
