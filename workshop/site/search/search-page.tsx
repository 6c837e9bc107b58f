import { Fragment } from 'react'
import { renderPage } from '../components/layout'
import { Pager } from '../components/pager'
import { Tabs } from '../components/tabs'
import type { Context } from '../http/context'
import type { Kind } from './entries'
import { excerptOf, markWords, type Part } from './excerpt'
import { type Found, type Hit, search } from './search'
import { LONGEST_QUERY, SearchForm } from '../components/search-form'

const PAGE_SIZE = 20
const EXAMPLES = ['hydrate', 'optimistic update', 'Maximum update depth exceeded', 'port in use']

/** The value of `in` that keeps each kind of result, which is also its filter's name. */
const FILTERS: Record<string, Kind> = {
  Lessons: 'Lesson',
  Pitfalls: 'Pitfall',
  Exercises: 'Exercise',
  Terms: 'Term',
  Tasks: 'Task',
  Docs: 'Docs',
}

function searchHref(query: string, filter?: string, page = 1): string {
  const params = new URLSearchParams({ q: query })
  if (filter) params.set('in', filter.toLowerCase())
  if (page > 1) params.set('page', String(page))
  return `/search?${params}`
}

export async function searchPage(context: Context) {
  const params = context.url.searchParams
  const typed = params
    .getAll('q')
    .join(' ')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
  const query = typed.slice(0, LONGEST_QUERY)

  const body = (
    <div className="search">
      <h1>Search</h1>
      <SearchForm
        label="Search the workbook"
        placeholder="A word, or an error’s text"
        query={query}
        autoFocus={!query}
      />
      {query !== typed && (
        <p className="notice">Only the first {LONGEST_QUERY} characters were searched for.</p>
      )}
      {query ? (
        <Results query={query} params={params} {...await search(query, context.lessons)} />
      ) : (
        <Examples intro="Find lessons, pitfalls, exercises, terms and docs." />
      )}
    </div>
  )
  const title = query ? `${query.slice(0, 60)} · Search` : 'Search'
  return renderPage(context, { title, section: 'Search', body })
}

function Examples({ intro }: { intro: string }) {
  return (
    <div className="empty">
      <p>{intro} For example:</p>
      <Tabs
        label="Examples"
        look="chips"
        tabs={EXAMPLES.map((name) => ({ name, href: searchHref(name), current: false }))}
      />
    </div>
  )
}

function Results({
  query,
  params,
  hits,
  exact,
}: Found & { query: string; params: URLSearchParams }) {
  if (hits.length === 0) return <Examples intro={`Nothing matches “${query}”. Try other words.`} />

  const groups = [
    { filter: undefined, hits },
    ...Object.entries(FILTERS).map(([filter, kind]) => ({
      filter,
      hits: hits.filter((hit) => hit.kind === kind),
    })),
  ].filter((group) => group.hits.length > 0)
  const asked = params.get('in')?.trim().toLowerCase()
  const { filter, hits: kept } = groups.find((group) => group.filter?.toLowerCase() === asked) ?? {
    hits,
  }
  const pages = Math.ceil(kept.length / PAGE_SIZE)
  const page = Math.min(Math.max(parseInt(params.get('page') ?? '', 10) || 1, 1), pages)
  const pageLink = (number: number) =>
    number >= 1 && number <= pages
      ? { href: searchHref(query, filter, number), name: `Page ${number} of ${pages}` }
      : undefined

  return (
    <>
      {!exact && <p className="notice">Nothing has all of these words. These come nearest.</p>}
      <Tabs
        label="Kinds of result"
        look="chips"
        tabs={groups.map((group) => ({
          name: `${group.filter ?? 'All'} ${group.hits.length}`,
          href: searchHref(query, group.filter),
          current: group.filter === filter,
        }))}
      />
      <ol className="hits" aria-label="Results">
        {kept.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map((hit, index) => (
          <Result key={index} hit={hit} />
        ))}
      </ol>
      <Pager previous={pageLink(page - 1)} next={pageLink(page + 1)} />
    </>
  )
}

function Result({ hit }: { hit: Hit }) {
  const { parts, isCode } = excerptOf(hit)
  const Text = isCode ? 'code' : Fragment

  return (
    <li>
      <h2>
        <a href={hit.href}>
          <Marked parts={markWords(hit.title, hit.stems)} />
        </a>
      </h2>
      <p className="hit-place">
        <span className="badge">{hit.kind}</span> {hit.place}
      </p>
      <p>
        <Text>
          <Marked parts={parts} />
        </Text>
      </p>
    </li>
  )
}

function Marked({ parts }: { parts: Part[] }) {
  return parts.map(({ text, marked }, index) => (marked ? <mark key={index}>{text}</mark> : text))
}
