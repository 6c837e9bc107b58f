import fs from 'node:fs'
import path from 'node:path'
import { isLessonBranch, listLessons } from '../../workshop/catalogue/lessons'
import { listExercises } from '../../workshop/exercises/exercises'
import { readTexts } from '../../workshop/exercises/texts'
import { entriesOf, readPages } from '../../workshop/site/search/entries'
import { search } from '../../workshop/site/search/search'
import { ROOT } from '../../workshop/system/paths'
import { expect, expectAccessible, test } from './support/fixtures'

const lessons = listLessons()
const titles = async (query) => (await search(query, lessons)).hits.map(({ title }) => title)

const REACT = 'react-dom/cjs/react-dom-client.development.js'

/** An error's text, the lesson that explains it, and the file of the package that prints it. */
const ERRORS = [
  [
    'returned a different result when called with the same parameters',
    3,
    'react-redux/dist/react-redux.mjs',
  ],
  ['A non-serializable value was detected', 3, '@reduxjs/toolkit/dist/redux-toolkit.modern.mjs'],
  ['cannot be serialized as JSON', 4, 'next/dist/lib/is-serializable-props.js'],
  ['while rendering a different component', 4, REACT],
  ['Hydration failed because the server rendered', 5, REACT],
  ['failed to create sync storage', 5, 'redux-persist/lib/storage/getStorage.js'],
  ['An optimistic state update occurred outside a transition or action', 8, REACT],
  ['Failed to find Server Action', 8, 'next/dist/server/app-render/manifests-singleton.js'],
  ['should be cached to avoid an infinite loop', 10, REACT],
  ['should be wrapped in a suspense boundary', 11, 'next/dist/server/app-render/app-render.js'],
  ['Maximum update depth exceeded', 10, REACT],
  [
    'Next.js encountered uncached data during prerendering',
    13,
    'next/dist/server/app-render/blocking-route-messages.js',
  ],
]

test('an error’s own text leads to the lesson that quotes it, also with more pasted around it', async () => {
  for (const [message, number, file] of ERRORS) {
    expect(
      fs.readFileSync(path.join(ROOT, 'node_modules', file), 'utf8').includes(message),
      message,
    ).toBe(true)
    const lesson = lessons.find((lesson) => lesson.number === number)
    if (!lesson) continue

    for (const query of [message, `Uncaught Error: ${message}. at Widget (chunk-x7.js:12:3)`]) {
      const best = (await search(query, lessons)).hits.slice(0, 3)
      const quoting = best.filter(({ title, text }) => `${title} ${text}`.includes(message))
      const heading = new RegExp(`^/lessons/${lesson.folder}#.`)
      expect(
        quoting.map(({ href }) => href),
        query,
      ).toContainEqual(expect.stringMatching(heading))
    }
  }
})

test('a word finds every kind of text, in any form of it', async () => {
  test.skip(isLessonBranch(lessons), 'needs the other lessons')
  const { hits } = await search('hydrate', lessons)
  const kinds = new Set(hits.map(({ kind }) => kind))
  expect([...kinds]).toEqual(
    expect.arrayContaining(['Lesson', 'Pitfall', 'Exercise', 'Term', 'Docs']),
  )

  for (const typed of [
    '  HYDRATE\t',
    'hydration',
    '"hydrate"',
    'hydrate hydrate',
    'ｈｙｄｒａｔｅ',
  ]) {
    expect(await titles(typed), typed).toEqual(hits.map(({ title }) => title))
  }
  expect(await titles('hydartion')).toContain('Hydration')
  for (const typed of ['zzqqzz', '???', '__zzqq__']) expect(await titles(typed)).toEqual([])
})

test('of an exercise, only the task is searched', async () => {
  const entries = (await Promise.all(readPages(lessons).map(entriesOf))).flat()
  const words = (text) => text.match(/\p{L}+/gu) ?? []

  for (const exercise of listExercises(lessons)) {
    const own = entries.filter(({ href }) => href.split('#')[0] === `/exercises/${exercise.id}`)
    const inTask = words(readTexts(exercise).task).join('')
    const indexed = own.flatMap(({ text, code }) => words(`${text} ${code}`))
    expect(indexed.length, exercise.id).toBeGreaterThan(0)
    expect(
      indexed.filter((word) => !inTask.includes(word)),
      exercise.id,
    ).toEqual([])
  }
  expect(entries.filter(({ href }) => /tab=|\/source\/lessons/.test(href))).toEqual([])
})

test.describe('the search page', () => {
  // The site starts no app for a prefetch, and these tests need none.
  const headers = { 'sec-purpose': 'prefetch' }

  test('leads from the header to a heading, by keyboard and without JavaScript', async ({
    browser,
    site,
  }) => {
    const page = await browser.newPage({ javaScriptEnabled: false, extraHTTPHeaders: headers })
    await page.goto(`${site.url}/choose`)
    await page.getByRole('searchbox').fill('thunk')
    await page.keyboard.press('Enter')
    await expect(page).toHaveURL(`${site.url}/search?q=thunk`)
    await page.getByRole('link', { name: /^Terms/ }).press('Enter')
    await expect(page.locator('.hits .badge').filter({ hasNotText: 'Term' })).toHaveCount(0)
    await page.getByRole('link', { name: 'Thunk', exact: true }).press('Enter')
    await expect(page.locator('h2:target')).toHaveText('Glossary')
    await page.close()
  })

  test('shows markup as text, and says when a query is too long', async ({ page, site }) => {
    const markup = '"><img src=x onerror=alert(1)> hydrate'
    await page.goto(`/search?q=${encodeURIComponent(markup)}&page=-4&in=nothing`)
    await expect(page.getByRole('searchbox')).toHaveValue(markup)
    await expect(page.getByRole('main').locator('img')).toHaveCount(0)
    await expect(page.locator('.hits mark').first()).toBeVisible()
    await expectAccessible(page)

    const long = await site.request(`/search?q=${'hydrate+'.repeat(1000)}`)
    expect(long.body).toContain('Only the first 300 characters')
    const huge = await site.request(`/search?q=${'x'.repeat(20_000)}`)
    expect([huge.status, huge.body]).toEqual([431, expect.stringContaining('too long')])
  })
})
