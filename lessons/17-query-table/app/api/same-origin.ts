/** Whether a request comes from one of this site's pages, or from a program that is no browser. */
export function isSameOrigin(headers: Headers) {
  const origin = headers.get('origin')
  if (!origin) return true

  // On HTTPS and on localhost the browser gives the answer itself, whatever a proxy did to the host.
  const site = headers.get('sec-fetch-site')
  if (site) return site === 'same-origin'

  // Each proxy in a chain adds to the header, and the first entry is the host that the browser used.
  const hosts = headers.get('x-forwarded-host') ?? headers.get('host') ?? ''
  const host = hosts.split(',')[0]?.trim() ?? ''
  const from = URL.parse(origin)

  // The port counts: a page on another port of this host is sent the same cookies.
  return from !== null && from.host === URL.parse(`${from.protocol}//${host}`)?.host
}
