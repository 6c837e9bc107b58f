import { test } from '../../workshop/contract/api'
import { expect } from '../../workshop/contract/fixtures'
import { needs, once, tags, whereDiffers } from '../../workshop/contract/tags'

// Each request goes to the lesson's own server, with the headers that proxies would have added.

test(
  'a write is judged by the host that the browser used',
  tags(needs('restApi'), whereDiffers('app/api')),
  async ({ api }) => {
    const cases = [
      [201, 'https://shop.test', { 'x-forwarded-host': 'shop.test, inner.test:8080' }],
      [201, 'https://shop.test', { 'x-forwarded-host': 'Shop.Test:443' }],
      [201, 'http://shop.test:8080', { host: 'shop.test:8080' }],
      [201, 'http://[::1]:8080', { 'x-forwarded-host': '[::1]:8080' }],
      [201, 'https://shop.test', { 'sec-fetch-site': 'same-origin' }],
      [403, 'http://shop.test:8080', { host: 'shop.test' }],
      [403, 'http://[::1]:8080', { 'x-forwarded-host': '[::1]' }],
      [403, 'https://inner.test', { 'x-forwarded-host': 'shop.test, inner.test' }],
      [403, 'https://blog.shop.test', { 'x-forwarded-host': 'shop.test' }],
      [403, 'http://shop.test:8081', { 'x-forwarded-host': 'shop.test:8080' }],
      [403, 'http://shop.test:8081', { 'x-forwarded-host': 'shop.test:80' }],
      [403, 'https://shop.test:8443', { host: 'shop.test', 'sec-fetch-site': 'same-site' }],
    ]
    for (const [status, origin, headers] of cases) {
      const answer = await api('POST', 'todos', { title: 'A' }, { origin, ...headers })
      expect(answer.status, `${origin} ${JSON.stringify(headers)}`).toBe(status)
    }
  },
)

test(
  'the guest cookie is Secure when the browser used HTTPS',
  tags(once, needs('storedOnServer')),
  async ({ server }) => {
    const cases = { https: true, 'HTTPS, http': true, 'http,https': false, http: false }
    for (const [schemes, secure] of Object.entries(cases)) {
      const { headers } = await fetch(`${server.url}/counter`, {
        headers: { 'x-forwarded-proto': schemes },
      })
      expect(headers.get('set-cookie'), schemes).toContain('.guest=')
      expect(/; Secure/i.test(headers.get('set-cookie')), schemes).toBe(secure)
    }
  },
)
