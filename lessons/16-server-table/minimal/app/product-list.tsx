'use client'

import { useQueryStates } from 'nuqs'
import { listParams } from './search-params'

type Props = { products: { id: number; name: string }[]; pageCount: number }

export function ProductList({ products, pageCount }: Props) {
  const [{ q, page }, setParams] = useQueryStates(listParams, { shallow: false, history: 'push' })

  return (
    <main>
      <label>
        Search <input type="search" value={q} onChange={(e) => setParams({ q: e.target.value })} />
      </label>
      <ul>
        {products.map(({ id, name }) => (
          <li key={id} data-testid="row">
            {name}
          </li>
        ))}
      </ul>
      <p data-testid="page-status">{`Page ${page} of ${pageCount}`}</p>
      <button disabled={page <= 1} onClick={() => setParams({ page: page - 1 })}>
        Previous page
      </button>
      <button disabled={page >= pageCount} onClick={() => setParams({ page: page + 1 })}>
        Next page
      </button>
    </main>
  )
}
