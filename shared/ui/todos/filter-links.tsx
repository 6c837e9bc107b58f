'use client'

import { useRouter } from 'next/compat/router'
import { FILTERS, type Filter } from '../../domain/todos'
import { useLinkTo } from '../hooks/use-link-to'
import { pushFilter } from '../hooks/use-todo-filter'
import { PlainLink } from './plain-link'

const labels = { all: 'All', active: 'Active', completed: 'Completed' }

export type FilterCallbacks = {
  /** For a lesson that writes the filter to the address itself. Without it, the links do. */
  onFilterChange?: (filter: Filter) => void
  /** Called after the links' own `pushState`, so that the lesson can update the router. */
  onFilter?: (href: string) => void
}

type Props = FilterCallbacks & { current: Filter }

export function FilterLinks({ current, onFilterChange, onFilter }: Props) {
  const pagesRouter = useRouter()
  const linkTo = useLinkTo()
  const hrefOf = (filter: Filter) => linkTo(`?filter=${filter}`).href

  // The todos are already here, so the list changes without waiting for the server.
  function follow(filter: Filter) {
    if (onFilterChange) onFilterChange(filter)
    else if (pagesRouter) void pagesRouter.push(hrefOf(filter), undefined, { shallow: true })
    else pushFilter(hrefOf(filter), onFilter)
  }

  return (
    <nav className="filters" aria-label="Filter">
      {FILTERS.map((filter) => (
        <PlainLink
          key={filter}
          href={hrefOf(filter)}
          className={filter === current ? 'selected' : ''}
          aria-current={filter === current || undefined}
          onFollow={() => follow(filter)}
        >
          {labels[filter]}
        </PlainLink>
      ))}
    </nav>
  )
}
