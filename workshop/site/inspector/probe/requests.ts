import type { Interceptor } from '../../../contract/probes/fetch'
import { isPrefetch, isStream, isTooling } from '../../session/request-kinds'
import type { Draft } from '../protocol'
import { parse, showPath } from '../values/decode'
import { toJson } from '../values/json'
import { detailOf } from '../values/preview'
import type { Journal } from './journal'
import { watchFetchedStream } from './streams'

const parseFields = (fields: FormData) =>
  Object.fromEntries(
    [...fields].map(([name, value]) => [name, typeof value === 'string' ? parse(value) : value]),
  )

/** Only a body with named parts is shown, since only there can a secret be found and masked. */
async function readBody(message?: Request | Response): Promise<unknown> {
  const type = message?.headers.get('content-type')
  if (!message || !type) return undefined
  if (type.includes('json')) return message.clone().json()
  if (message instanceof Response) return undefined
  if (/form-(data|urlencoded)/.test(type)) return parseFields(await message.clone().formData())
  // A Server Action's arguments are JSON that is sent as plain text.
  const value = type.startsWith('text/') ? parse(await message.clone().text()) : undefined
  return typeof value === 'object' ? value : undefined
}

/** Each call of `fetch`, and its answer. Headers are never shown. */
export function watchRequests(journal: Journal): Interceptor {
  /** Notes the entry at once, and again with its body when that has been read. */
  function note(draft: Draft, message?: Request | Response): string {
    const [at, id] = [journal.now(), journal.newId()]
    journal.note(() => [{ ...draft, id }], at)
    readBody(message).then(
      (value) =>
        value && journal.note(() => [{ ...draft, id, detail: detailOf(toJson(value)) }], at),
      // The app meets the same error when it reads the body.
      () => {},
    )
    return id
  }

  return async (request, send) => {
    if (!journal.isRecording) return send(request)

    const path = showPath(request.url)
    const has = (name: string) => request.headers.has(name)
    if (isTooling(path, has) || isPrefetch(has) || path.startsWith('/_next/static/')) {
      return send(request)
    }

    const call = `${request.method} ${path}`
    const label = has('next-action') ? `${call}, a Server Action` : call
    const answers = note({ kind: 'request', label }, request)
    try {
      const response = await send(request)
      const type = response.headers.get('content-type')
      const isPage = type?.includes('text/x-component')
      const detail = isPage ? 'What the server rendered, in React’s own format.' : undefined
      const label = `${response.status} to ${call}`
      note({ kind: 'answer', label, answers, detail, failed: response.status >= 400 }, response)
      return isStream(type) ? watchFetchedStream(journal, path, response) : response
    } catch (error) {
      const failed = !request.signal.aborted
      const label = failed ? `No answer to ${call}` : `The app cancelled ${call}`
      note({ kind: 'answer', label, answers, failed, detail: String(error) })
      throw error
    }
  }
}
