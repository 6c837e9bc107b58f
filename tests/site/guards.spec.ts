import { expect, sampleTest as test } from './support/fixtures'

const state = async (site, folder) =>
  JSON.parse((await site.request(`/api/apps/lessons/${folder}`)).body).state

test('the site and its proxies answer only to localhost names', async ({ sample }) => {
  const proxy = JSON.parse(
    (await sample.request('/api/live/lessons/01-first', { method: 'POST' })).body,
  )

  for (const port of [sample.port, proxy.port]) {
    for (const host of ['example.test', 'localhost.example.test', '127.0.0.1.example.test']) {
      expect(
        (await sample.request('/', { port, headers: { host: `${host}:${port}` } })).status,
        host,
      ).toBe(403)
    }
  }
  for (const host of ['localhost', 'LOCALHOST', '127.0.0.1', '[::1]']) {
    expect(
      (await sample.request('/', { headers: { host: `${host}:${sample.port}` } })).status,
      host,
    ).toBe(200)
  }
})

test("nothing starts at another origin's request", async ({ sample }) => {
  const before = await state(sample, '10-anything')
  expect(before).not.toMatch(/starting|ready/)

  for (const headers of [
    { origin: 'http://example.test' },
    { origin: 'null' },
    { origin: `http://localhost:${sample.port + 1}` },
    { referer: 'http://example.test/' },
    { 'sec-fetch-site': 'cross-site' },
    { 'sec-fetch-site': 'same-site' },
  ]) {
    for (const api of ['apps', 'live']) {
      expect(
        (await sample.request(`/api/${api}/lessons/10-anything`, { method: 'POST', headers }))
          .status,
      ).toBe(403)
    }
    for (const page of ['/lessons/10-anything', '/compare?a=4&b=10&view=live']) {
      const response = await sample.request(page, { headers })
      expect(response.status).toBe(200)
      expect(response.headers['content-security-policy']).toContain("frame-ancestors 'none'")
    }
  }
  expect(await state(sample, '10-anything')).toBe(before)
})

test("no file outside the workbook's source is read", async ({ sample }) => {
  expect((await sample.request('/source/shared/rule.ts')).body).toContain('LIMIT')

  for (const file of [
    '.env',
    'private/notes.txt',
    'docs/linked/notes.txt',
    'docs/..%2Fprivate/notes.txt',
    'docs/..%5Cprivate%5Cnotes.txt',
    'lessons/01-first/.env.local',
    'node_modules/react/package.json',
    'shared/rule.ts%00',
    'shared/rule.ts/inside',
    encodeURIComponent(`${sample.root}/private/notes.txt`),
  ]) {
    for (const route of ['source', 'images', 'docs', 'assets', 'api/apps']) {
      expect((await sample.request(`/${route}/${file}`)).status, `${route}/${file}`).toBe(404)
    }
  }
  for (const file of ['.env.local', '../../private/notes.txt']) {
    const { body } = await sample.request(`/lessons/01-first?tab=source&file=${file}`, {
      headers: { 'sec-purpose': 'prefetch' },
    })
    expect(body).toContain('has no file named')
    expect(body).not.toContain('the secret')
  }
})

test('a malformed address or a wrong method gets a plain answer', async ({ sample }) => {
  expect((await sample.request('/lessons/%E0%A4')).status).toBe(400)
  expect((await sample.request('//')).status).toBe(200)
  expect(await sample.request('/', { method: 'DELETE' })).toMatchObject({
    status: 405,
    headers: { allow: 'GET' },
  })
})
