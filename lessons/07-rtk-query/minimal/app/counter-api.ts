import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react'

export const api = createApi({
  baseQuery: fetchBaseQuery({ baseUrl: '/api' }),
  tagTypes: ['Counter'],
  endpoints: (build) => ({
    getCounter: build.query<{ count: number }, void>({
      query: () => 'counter',
      providesTags: ['Counter'],
    }),
    add: build.mutation<{ count: number }, number>({
      query: (amount) => ({ url: 'counter', method: 'POST', body: { amount } }),
      invalidatesTags: ['Counter'],
    }),
  }),
})

export const { useGetCounterQuery, useAddMutation } = api
