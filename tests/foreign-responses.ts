const html = (status) => ({ status, contentType: 'text/html', body: `<h1>${status}</h1>` })

/** What a proxy, a gateway or a Wi-Fi login sends in the API's place, and the words that name it. */
export const FOREIGN_RESPONSES = {
  'a 403 in HTML': { response: html(403), cause: 'proxy, responded with status 403' },
  'a 401 in other JSON': { response: { status: 401, json: { error: 'No' } }, cause: 'status 401' },
  'an empty 413': { response: { status: 413, body: '' }, cause: 'status 413' },
  'a 429 in HTML': { response: html(429), cause: 'status 429' },
  'a 502 in HTML': { response: html(502), cause: 'status 502' },
  'a login page': { response: html(200), cause: 'status 200' },
  'a redirect to a list': {
    response: { status: 302, headers: { location: '/api/todos' } },
    cause: 'redirected',
  },
  'an empty 200': { response: { status: 200, body: '' }, cause: 'status 200' },
}

/**
 * Returns a function that sets the response to every write whose body has `text`. Called with no
 * response, it lets the writes through again.
 */
export async function respondToWrites(page) {
  let rule = {}
  await page.route('**/api/**', (route) => {
    const { response, text } = rule
    const body = route.request().postData()
    return response && body?.includes(text) ? route.fulfill(response) : route.fallback()
  })
  return (response?, text = '') => void (rule = { response, text })
}
