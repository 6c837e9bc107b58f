import fs from 'node:fs'
import path from 'node:path'
import { expect, test as base } from './support/fixtures'
import { openScene } from './support/live'
import { makeSampleWorkbook } from './support/sample-workbook'
import { startSite } from './support/site'

/** A POST sends an event to every open stream, and answers how many there are. */
const API = `const streams = (globalThis.streams ??= new Set())
export const config = { api: { externalResolver: true } }

export default function handler(request, response) {
  if (request.method === 'POST') {
    for (const stream of streams) stream.write('event: news\\ndata: {"token":"abc","n":1}\\n\\n')
    return response.json(streams.size)
  }
  response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-transform' })
  response.flushHeaders()
  streams.add(response)
  response.on('close', () => streams.delete(response))
}
`

const PAGE = `import Head from 'next/head'
import { useState } from 'react'

export default function Page() {
  const [log, setLog] = useState([])
  const note = (word) => setLog((words) => [...words, word])

  function listen() {
    const source = new EventSource('/api/events')
    source.onopen = () => note('open')
    source.onerror = () => note('error')
    source.addEventListener('news', () => note('news'))
  }

  async function read() {
    const reader = (await fetch('/api/events')).body.getReader()
    note('reading')
    try {
      while (!(await reader.read()).done) note('chunk')
    } catch {
      note('broken')
    }
  }

  return (
    <main>
      <Head>
        <link rel="icon" href="data:," />
      </Head>
      <button onClick={listen}>Listen</button>
      <button onClick={read}>Read</button>
      <output>{log.join(' ')}</output>
    </main>
  )
}
`

const test = base.extend({
  streaming: async ({}, use, info) => {
    const root = makeSampleWorkbook(info.outputPath('workbook'), ['01-streams', '02-next'])
    const pages = path.join(root, 'lessons', '01-streams', 'pages')
    fs.mkdirSync(path.join(pages, 'api'))
    fs.writeFileSync(path.join(pages, 'api', 'events.js'), API)
    fs.writeFileSync(path.join(pages, 'index.js'), PAGE)
    const site = await startSite(root, { START_NEXT_LESSON: 'on' })
    await use(site)
    await site.stop()
    fs.rmSync(root, { recursive: true, force: true, maxRetries: 5 })
  },
  baseURL: ({ streaming }, use) => use(streaming.url),
})

test('a stream is never held or waited for, and Offline cuts it', async ({ page, streaming }) => {
  const { first, held, flip } = await openScene(page, { id: '01' }, 'hold=on&inspect=on')
  const log = first.html.locator('output')
  const button = (name) => first.html.getByRole('button', { name })
  const entries = (text) => page.getByTestId('timeline-entry').filter({ hasText: text })
  const announce = async () =>
    (await streaming.request('/api/events', { port: streaming.port + 1, method: 'POST' })).body

  await expect
    .poll(() => button('Listen').evaluate((element) => Object.keys(element).join()))
    .toContain('__reactProps')
  await button('Listen').click()
  await expect(log).toHaveText('open')
  await button('Read').click()
  await expect(log).toHaveText('open reading')
  expect(await announce()).toBe('2')
  await expect(log).toHaveText(/^open reading (news chunk|chunk news)$/)
  await expect(entries('Stream news {token: ••••••, n: 1}')).toHaveCount(2)
  await expect(held).toHaveCount(0)

  await test.step('open streams do not keep the next lesson from starting', async () => {
    const status = async () => (await streaming.request('/api/apps/lessons/02-next')).body
    await expect.poll(status).toContain('"ready"')
  })

  await flip('Offline')
  await expect(log).toHaveText(/ (error broken|broken error)$/)
  await expect(entries('Offline, so cut GET /api/events')).toHaveCount(2)
  await expect.poll(announce).toBe('0')

  await flip('Offline')
  await expect(log).toHaveText(/ open$/)
  expect(await announce()).toBe('1')
  await expect(log).toHaveText(/ open news$/)
})
