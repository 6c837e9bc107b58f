import type { Sort, TableQuery } from '../../domain/table'
import { FILTERS, type Filter } from '../../domain/todos'
import { ViewLink, type Target } from './view-link'

const FILTER_LABELS = { all: 'All', active: 'Active', completed: 'Completed' }
const SORT_LABELS = { added: 'Added', title: 'Title', due: 'Due' }
const COLUMNS = ['added', 'title', 'due'] as const

type Props = {
  query: TableQuery
  onSearch: (q: string) => void
  toFilter: (filter: Filter) => Target
  toSort: (sort: Sort) => Target
}

export function TableToolbar({ query: { q, filter, sort }, onSearch, toFilter, toSort }: Props) {
  return (
    <div className="table-toolbar">
      {/* With JavaScript off, the browser itself puts these fields into the URL. */}
      <form role="search" onSubmit={(event) => event.preventDefault()}>
        <input
          type="search"
          name="q"
          aria-label="Search"
          placeholder="Search"
          autoComplete="off"
          dir="auto"
          value={q}
          onChange={(event) => onSearch(event.target.value)}
        />
        {filter !== 'all' && <input type="hidden" name="filter" value={filter} />}
        {sort !== 'added' && <input type="hidden" name="sort" value={sort} />}
        <noscript>
          <button>Find</button>
        </noscript>
      </form>
      <nav className="filters" aria-label="Filter">
        {FILTERS.map((one) => (
          <ViewLink
            key={one}
            {...toFilter(one)}
            className={one === filter ? 'selected' : ''}
            aria-current={one === filter || undefined}
          >
            {FILTER_LABELS[one]}
          </ViewLink>
        ))}
      </nav>
      <nav className="filters" aria-label="Sort">
        <span>Sort by</span>
        {COLUMNS.map((column) => {
          const order = { [column]: 'ascending', [`-${column}`]: 'descending' }[sort]
          return (
            <ViewLink
              key={column}
              {...toSort(sort === column ? `-${column}` : column)}
              className={order ? `selected ${order}` : ''}
              aria-current={order ? true : undefined}
              title={order && `In ${order} order. Click to reverse.`}
            >
              {SORT_LABELS[column]}
            </ViewLink>
          )
        })}
      </nav>
    </div>
  )
}
