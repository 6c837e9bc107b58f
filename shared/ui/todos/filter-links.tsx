'use client'

import { useRouter } from 'next/compat/router'
import type { MouseEvent } from 'react'
import { FILTERS, type Filter } from '../../domain/todos'
import { useLinkTo } from '../hooks/use-link-to'
import { pushFilter } from '../hooks/use-todo-filter'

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
  function follow(event: MouseEvent, filter: Filter) {
    // With one of these keys, the browser opens the link in another tab or window.
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return
    event.preventDefault()

    if (onFilterChange) onFilterChange(filter)
    else if (pagesRouter) void pagesRouter.push(hrefOf(filter), undefined, { shallow: true })
    else pushFilter(hrefOf(filter), onFilter)
  }

  return (
    <nav className="filters" aria-label="Filter">
      {FILTERS.map((filter) => (
        <a
          key={filter}
          href={hrefOf(filter)}
          className={filter === current ? 'selected' : ''}
          aria-current={filter === current || undefined}
          onClick={(event) => follow(event, filter)}
        >
          {labels[filter]}
        </a>
      ))}
    </nav>
  )
}
