import { Refusal } from '../domain/refusal'

const MAX_BODY_BYTES = 64 * 1024

const tooLarge = () => new Refusal('too-large', 'The body is larger than 64 KB.')

async function readBytes(request: Request) {
  if (Number(request.headers.get('content-length')) > MAX_BODY_BYTES) throw tooLarge()

  // A chunked body declares no length, so it is counted as it arrives.
  const reader = request.body?.getReader()
  const chunks: Uint8Array[] = []
  let size = 0
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    size += part.value.length
    if (size > MAX_BODY_BYTES) throw tooLarge()
    chunks.push(part.value)
  }
  return Buffer.concat(chunks)
}

/** The request's JSON, or undefined if it has no body. */
export async function readJson(request: Request): Promise<unknown> {
  const bytes = await readBytes(request)
  if (bytes.length === 0) return undefined
  try {
    // Unlike `request.json()`, this rejects bytes of another encoding instead of garbling them.
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes))
  } catch {
    throw new Refusal('invalid', 'The body is not valid JSON in UTF-8.')
  }
}
