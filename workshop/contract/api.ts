import type { APIRequestContext } from '@playwright/test'
import { test as base } from './fixtures'

type Api = ReturnType<typeof apiFor>

/** Calls the API as `client`, and gives the status and headers beside the parsed body. */
export function apiFor(client: APIRequestContext) {
  return async (method: string, path: string, data?: unknown, headers?: Record<string, string>) => {
    const response = await client.fetch(`/api/${path}`, { method, data, headers })
    const text = await response.text()
    const body: Record<string, unknown> = text ? JSON.parse(text) : {}
    return { status: response.status(), headers: response.headers(), ...body }
  }
}

export const test = base.extend<{ api: Api; strangersApi: Api }>({
  api: ({ request }, provide) => provide(apiFor(request)),

  async strangersApi({ playwright, baseURL }, provide) {
    const stranger = await playwright.request.newContext({ baseURL })
    await provide(apiFor(stranger))
    await stranger.dispose()
  },
})
