import { test as base } from './fixtures'

/** Calls the API as `client`, and gives the status and headers beside the parsed body. */
export function apiFor(client) {
  return async (method, path, data, headers) => {
    const response = await client.fetch(`/api/${path}`, { method, data, headers })
    const text = await response.text()
    return { status: response.status(), headers: response.headers(), ...(text && JSON.parse(text)) }
  }
}

export const test = base.extend({
  api: ({ request }, provide) => provide(apiFor(request)),

  async strangersApi({ playwright, baseURL }, provide) {
    const stranger = await playwright.request.newContext({ baseURL })
    await provide(apiFor(stranger))
    await stranger.dispose()
  },
})
