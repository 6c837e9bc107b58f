import { gzipSync } from 'node:zlib'
import type { Bench } from '../run'
import { newVisitor } from './visitor'

export type Script = { url: string; text: string }

export const kilobytes = (text: string) => gzipSync(text).length / 1000

type Visit = { path?: string; prefetch: boolean }

/** The script files that a first visit to a page downloads. */
export async function scriptsOf(bench: Bench, url: string, { path = '/todos', prefetch }: Visit) {
  const visitor = await newVisitor(bench, url, prefetch ? {} : { probe: 'no-prefetch' })
  const urls = new Set<string>()
  visitor.page.on('response', (response) => {
    if (new URL(response.url()).pathname.endsWith('.js')) urls.add(response.url())
  })

  const page = await visitor.page.goto(path)
  if (!page?.ok()) throw new Error(`${url}${path} gave ${page?.status()}.`)
  // Next.js sets `window.next.router` as it starts. The empty app has no `data-ready` to wait for.
  await visitor.page.waitForFunction('window.next?.router')
  await visitor.settle(prefetch ? 500 : 250)
  await visitor.close()

  // Fetched again, because the browser does not keep the body of a prefetch.
  return Promise.all(
    [...urls].map(async (url): Promise<Script> => {
      const response = await fetch(url)
      if (!response.ok) throw new Error(`${url} gave ${response.status}.`)
      return { url, text: await response.text() }
    }),
  )
}
