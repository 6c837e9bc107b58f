import type { Duplex } from 'node:stream'

const TOO_LONG =
  'This address is too long, or the browser’s cookies for localhost are. Shorten it, or clear them.'

/** Answers a request that Node.js cannot read. Its own answer has no text, so a browser shows no cause. */
export function answerClientError(error: NodeJS.ErrnoException, socket: Duplex): void {
  if (!socket.writable || !error.code?.startsWith('HPE_')) return void socket.destroy()

  const [status, message] =
    error.code === 'HPE_HEADER_OVERFLOW'
      ? ['431 Request Header Fields Too Large', TOO_LONG]
      : ['400 Bad Request', 'That is not a valid request.']
  const head = [
    `HTTP/1.1 ${status}`,
    'content-type: text/plain; charset=utf-8',
    `content-length: ${Buffer.byteLength(message)}`,
    'connection: close',
  ]
  socket.end(`${head.join('\r\n')}\r\n\r\n${message}`)
}
