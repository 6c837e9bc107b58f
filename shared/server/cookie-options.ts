/** The attributes of a cookie that only the server reads. `headers` are the request's. */
export function cookieOptions(headers: Pick<Headers, 'get'>, maxAge: number) {
  return {
    httpOnly: true,
    sameSite: 'lax',
    // This follows the site's scheme, not NODE_ENV: a production build may be served over HTTP.
    // Each proxy in a chain adds to the header, and the first entry is the browser's scheme.
    secure:
      /^\s*https\b/i.test(headers.get('x-forwarded-proto') ?? '') ||
      // A proxy may leave that header out, but a browser names its origin in every write.
      /^https:/i.test(headers.get('origin') ?? ''),
    path: '/',
    maxAge,
  } as const
}
