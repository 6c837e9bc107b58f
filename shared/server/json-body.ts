import { Refusal } from '../domain/refusal'

export const MAX_BODY_BYTES = 64 * 1024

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

/** A byte-order mark outranks the declared charset. JSON opens in ASCII, so a zero means UTF-16. */
function encodingOf(bytes: Buffer, contentType: string | null) {
  const opening = bytes.toString('hex', 0, 3)
  if (opening === 'efbbbf') return 'utf-8'
  if (/^(fffe|..00)/.test(opening)) return 'utf-16le'
  if (/^(feff|00)/.test(opening)) return 'utf-16be'
  return /charset\s*=\s*"?([\w-]+)/i.exec(contentType ?? '')?.[1] ?? 'utf-8'
}

function decode(bytes: Buffer, encoding: string) {
  try {
    // Streaming avoids a shortcut in some Node versions that misreads Windows-1252 as Latin-1.
    const decoder = new TextDecoder(encoding, { fatal: true })
    return decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch {
    throw new Refusal(
      'invalid',
      `The body could not be read as ${encoding}. Send UTF-8, or name its charset in Content-Type.`,
    )
  }
}

export async function readJson(request: Request): Promise<unknown> {
  const bytes = await readBytes(request)
  const text = decode(bytes, encodingOf(bytes, request.headers.get('content-type')))

  try {
    return JSON.parse(text)
  } catch {
    throw new Refusal('invalid', 'The body is not valid JSON.')
  }
}
