import { fetchBaseQuery, retry, type FetchBaseQueryError } from '@reduxjs/toolkit/query/react'

const send = fetchBaseQuery({
  baseUrl: '/api',
  timeout: 30_000,
  // Asks the API to refuse a write that arrives without the guest's cookie.
  headers: { 'Require-Cookie': 'true' },
  // The API never redirects. Following a redirect could turn a write into a GET that succeeds.
  redirect: 'manual',
  // A proxy's error page is not JSON, and a Wi-Fi login page has status 200.
  responseHandler: 'content-type',
  validateStatus: ({ ok, status }, body) => status === 204 || (ok && Boolean(body?.data)),
})

// Only reads are retried. A write whose response was lost may have been applied, and would count twice.
export const request = retry(send, {
  retryCondition: (error, _args, { attempt, baseQueryApi }) => {
    const { status } = error as FetchBaseQueryError
    const isTemporary = status === 'FETCH_ERROR' || Number(status) >= 500
    return baseQueryApi.type === 'query' && isTemporary && attempt <= 2
  },
})
