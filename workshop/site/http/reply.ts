import type { OutgoingHttpHeaders, ServerResponse } from 'node:http'

export type Reply = { status: number; headers: OutgoingHttpHeaders; body: string | Uint8Array }

export function reply(type: string, body: Reply['body'], status = 200): Reply {
  return { status, body, headers: { 'content-type': type } }
}

export function text(body: string, status = 200): Reply {
  return reply('text/plain; charset=utf-8', body, status)
}

export function json(value: unknown, status = 200): Reply {
  return reply('application/json', JSON.stringify(value), status)
}

export function redirect(location: string): Reply {
  return { status: 302, body: '', headers: { location } }
}

export function send(response: ServerResponse, { status, headers, body }: Reply): void {
  if (headers.etag && headers.etag === response.req.headers['if-none-match']) {
    return void response.writeHead(304, { etag: headers.etag }).end()
  }
  response.writeHead(status, {
    'cache-control': 'no-cache',
    'content-length': Buffer.byteLength(body),
    'x-content-type-options': 'nosniff',
    'cross-origin-resource-policy': 'same-origin',
    ...headers,
  })
  response.end(body)
}

/** Thrown by a route to answer with an error page. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message)
  }
}
