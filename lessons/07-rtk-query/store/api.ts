import { createApi } from '@reduxjs/toolkit/query/react'
import { baseQuery } from './base-query'
import { withWritesReported } from './report-writes'

// One cache for the app. Each feature adds its own tag and endpoints, with `overrideExisting`, so
// that saving its file under `next dev` replaces them.
export const api = createApi({
  baseQuery: withWritesReported(baseQuery),
  endpoints: () => ({}),
})
