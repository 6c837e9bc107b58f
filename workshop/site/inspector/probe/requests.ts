import { isStream } from '../../session/request-kinds'
import type { Draft } from '../protocol'
import { parse, showPath } from '../values/decode'
import { toJson } from '../values/json'
import { detailOf } from '../values/preview'
import type { Journal } from './journal'
import { watchFetchedStream } from './streams'

const TOOLING_PATH = /^\/(__nextjs|__workbook|_next\/(static|webpack-hmr|hmr))/
const TOOLING_HEADERS = ['next-hmr-refresh', 'next-router-prefetch']

const parseFields = (fields: FormData | URLSearchParams) =>
  Object.fromEntries(
    [...fields].map(([name, value]) => [name, typeof value === 'string' ? parse(value) : value]),
  )

/** Only a body with named parts is shown, since only there can a secret be found and masked. */
async function readBody(body: unknown): Promise<unknown> {
  if (body instanceof FormData || body instanceof URLSearchParams) return parseFields(body)
  if (body instanceof Request || body instanceof Response) {
    return body.headers.get('content-type')?.includes('json') ? body.clone().json() : undefined
  }
  const value = typeof body === 'string' ? parse(body) : undefined
  return typeof value === 'object' ? value : undefined
}

/** Each call of `fetch`, and its answer. Headers are never shown. */
export function watchRequests(journal: Journal) {
  /** Notes the entry at once, and again with its body when that has been read. */
  function note(draft: Draft, body?: unknown): string {
    const [at, id] = [journal.now(), journal.newId()]
    journal.note(() => [{ ...draft, id }], at)
    readBody(body).then(
      (value) =>
        value && journal.note(() => [{ ...draft, id, detail: detailOf(toJson(value)) }], at),
      // The app meets the same error when it reads the body.
      () => {},
    )
    return id
  }

  const send = window.fetch
  window.fetch = async (input, options) => {
    if (!journal.isRecording) return send(input, options)

    const request = input instanceof Request ? input : undefined
    const path = showPath(new URL(request?.url ?? String(input), location.href).href)
    const headers = new Headers(options?.headers ?? request?.headers)
    if (TOOLING_PATH.test(path) || TOOLING_HEADERS.some((name) => headers.has(name))) {
      return send(input, options)
    }

    const call = `${(options?.method ?? request?.method ?? 'GET').toUpperCase()} ${path}`
    const label = headers.has('next-action') ? `${call}, a Server Action` : call
    const answers = note({ kind: 'request', label }, options?.body ?? request)
    try {
      const response = await send(input, options)
      const type = response.headers.get('content-type')
      const isPage = type?.includes('text/x-component')
      const detail = isPage ? 'What the server rendered, in React’s own format.' : undefined
      const label = `${response.status} to ${call}`
      note({ kind: 'answer', label, answers, detail, failed: response.status >= 400 }, response)
      return isStream(type) ? watchFetchedStream(journal, path, response) : response
    } catch (error) {
      const failed = !(options?.signal ?? request?.signal)?.aborted
      const label = failed ? `No answer to ${call}` : `The app cancelled ${call}`
      note({ kind: 'answer', label, answers, failed, detail: String(error) })
      throw error
    }
  }
}
