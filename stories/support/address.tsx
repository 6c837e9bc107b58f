import { NuqsTestingAdapter } from 'nuqs/adapters/testing'
import { useState, type ReactNode } from 'react'

/** The page's real URL is Storybook's, so nuqs gets one in memory. */
export function Address({ query, children }: { query: string; children: ReactNode }) {
  const [shown, show] = useState(query)

  return (
    <NuqsTestingAdapter
      hasMemory
      searchParams={query}
      onUrlUpdate={({ queryString }) => show(queryString)}
    >
      <div className="address-bar">
        Query <code data-testid="query">{shown}</code>
      </div>
      {children}
    </NuqsTestingAdapter>
  )
}
