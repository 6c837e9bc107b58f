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

// A connection can drop for a moment.
export const request = retry(send, {
  retryCondition: (error, _args, { attempt }) => {
    const { status } = error as FetchBaseQueryError
    const isTemporary = status === 'FETCH_ERROR' || Number(status) >= 500
    return isTemporary && attempt <= 2
  },
})
