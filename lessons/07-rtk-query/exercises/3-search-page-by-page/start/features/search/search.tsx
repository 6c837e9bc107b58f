'use client'

import { useState } from 'react'
import { SearchView } from './search-view'

export function Search() {
  const [text, setText] = useState('')

  // TODO 1. Inject an endpoint that searches page by page.
  // TODO 2. Call its hook here. The view also takes `status` and `onRetry`, as the todos' view does.
  return <SearchView text={text} todos={[]} hasMore onTextChange={setText} onMore={() => {}} />
}
