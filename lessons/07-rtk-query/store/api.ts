import { createApi } from '@reduxjs/toolkit/query/react'
import { baseQuery } from './base-query'

// One cache for the app. Each feature injects its own endpoints.
export const api = createApi({
  baseQuery,
  tagTypes: ['Counter', 'Cart', 'Todos'],
  endpoints: () => ({}),
})

export const unwrapData = <Data>(body: { data: Data }) => body.data
