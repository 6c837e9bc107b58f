'use client'

import { useRouter } from 'next/compat/router'
import type { MouseEvent } from 'react'
import { FILTERS, type Filter } from '../../domain/todos'
import { pushFilter } from '../hooks/use-todo-filter'

const labels = { all: 'All', active: 'Active', completed: 'Completed' }

type Props = { current: Filter; onFilter?: (href: string) => void }

export function FilterLinks({ current, onFilter }: Props) {
  const pagesRouter = useRouter()

  // The todos are already here, so the list changes without waiting for the server.
  function follow(event: MouseEvent, href: string) {
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return
    event.preventDefault()
    if (pagesRouter) void pagesRouter.push(href, undefined, { shallow: true })
    else pushFilter(href, onFilter)
  }

  return (
    <nav className="filters" aria-label="Filter">
      {FILTERS.map((filter) => (
        <a
          key={filter}
          href={`?filter=${filter}`}
          className={filter === current ? 'selected' : ''}
          aria-current={filter === current || undefined}
          onClick={(event) => follow(event, `?filter=${filter}`)}
        >
          {labels[filter]}
        </a>
      ))}
    </nav>
  )
}
