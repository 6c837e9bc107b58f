'use client'

import { useState } from 'react'
import { useSearchTodosInfiniteQuery } from './search-api'
import { SearchView } from './search-view'

export function Search() {
  const [text, setText] = useState('')
  const results = useSearchTodosInfiniteQuery(text.trim())
  // `data` would be the last text's results, and would hide a failure of this one.
  const found = results.currentData

  return (
    <SearchView
      status={found ? 'ready' : results.isError ? 'failed' : 'loading'}
      onRetry={results.refetch}
      text={text}
      todos={found?.pages.flatMap((page) => page.todos) ?? []}
      hasMore={results.hasNextPage}
      onTextChange={setText}
      onMore={results.fetchNextPage}
    />
  )
}
