'use client'

import { useQuery } from '@tanstack/react-query'
import { useQueryStates } from 'nuqs'
import { productsQuery } from './products-query'
import { parsers } from './search-params'

export function Products() {
  const [{ q, page }, setParams] = useQueryStates(parsers)
  const { data, isError } = useQuery(productsQuery({ q, page }))
  const turnTo = (page: number) => setParams({ page }, { history: 'push' })

  return (
    <main>
      <label>
        Search <input type="search" value={q} onChange={(e) => setParams({ q: e.target.value })} />
      </label>
      {data ? (
        <>
          <ul>
            {data.rows.map(({ id, name }) => (
              <li key={id} data-testid="row">
                {name}
              </li>
            ))}
          </ul>
          <p data-testid="page-status">{`Page ${page} of ${data.pageCount}`}</p>
          <button disabled={page <= 1} onClick={() => turnTo(page - 1)}>
            Previous page
          </button>
          <button disabled={page >= data.pageCount} onClick={() => turnTo(page + 1)}>
            Next page
          </button>
        </>
      ) : (
        <p>{isError ? 'Could not load.' : 'Loading…'}</p>
      )}
    </main>
  )
}
