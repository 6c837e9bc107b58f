/** One page with each kind of store, made in a provider as the libraries' guides make them. */
export const STORES_APP = {
  'next.config.ts': `import { lessonConfig } from '../../shared/next-config'
export default lessonConfig(__dirname)
`,
  'tsconfig.json': '{ "extends": "../../tsconfig.json", "include": ["."] }',
  'app/layout.tsx': `import { Providers } from './providers'
export default function Layout({ children }) {
  return <html><body><Providers>{children}</Providers></body></html>
}
`,
  'app/api.ts': `import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query/react'
export const api = createApi({ baseQuery: fakeBaseQuery(), endpoints: () => ({}) })
`,
  'app/slice.ts': `import { createSlice } from '@reduxjs/toolkit'
export const slice = createSlice({ name: 'word', initialState: 'slice 1', reducers: {} })
`,
  'app/providers.tsx': `'use client'
import { configureStore } from '@reduxjs/toolkit'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { createContext, useRef, useState } from 'react'
import { Provider } from 'react-redux'
import { createStore } from 'zustand'
import { api } from './api'
import { slice } from './slice'

const makeStore = () =>
  configureStore({
    reducer: { word: slice.reducer, api: api.reducer },
    middleware: (getDefault) => getDefault().concat(api.middleware),
  })
const makeZustand = () => createStore(() => 'zustand 1')
export const Zustand = createContext(null)

export function Providers({ children }) {
  const [store] = useState(makeStore)
  const [zustand] = useState(makeZustand)
  const client = useRef(null)
  client.current ??= new QueryClient({ defaultOptions: { queries: { meta: { word: 'query 1' } } } })
  return (
    <Provider store={store}>
      <Zustand value={zustand}>
        <QueryClientProvider client={client.current}>{children}</QueryClientProvider>
      </Zustand>
    </Provider>
  )
}
`,
  'app/page.tsx': `'use client'
import { useQueryClient } from '@tanstack/react-query'
import { use, useReducer, useState } from 'react'
import { useSelector } from 'react-redux'
import { useStore } from 'zustand'
import { api } from './api'
import { Zustand } from './providers'

const initial = 'reducer 1'
const { useWordQuery } = api.injectEndpoints({
  endpoints: (build) => ({ word: build.query({ queryFn: () => ({ data: 'endpoint 1' }) }) }),
})

export default function Page() {
  const [clicks, setClicks] = useState(0)
  const words = [
    useReducer((state) => state, initial)[0],
    useSelector((state) => state.word),
    useWordQuery().data,
    useStore(use(Zustand)),
    useQueryClient().getDefaultOptions().queries.meta.word,
  ]
  return (
    <main>
      <p>{words.join()}</p>
      <button onClick={() => setClicks(clicks + 1)}>Clicked {clicks}</button>
    </main>
  )
}
`,
}
