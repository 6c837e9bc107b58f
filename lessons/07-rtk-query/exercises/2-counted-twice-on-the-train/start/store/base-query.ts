import { fetchBaseQuery, retry, type FetchBaseQueryError } from '@reduxjs/toolkit/query/react'

const send = fetchBaseQuery({ baseUrl: '/api', timeout: 30_000 })

// A connection can drop for a moment.
const sendAndRetry = retry(send, {
  retryCondition: (error, _args, { attempt }) => {
    const { status } = error as FetchBaseQueryError
    return attempt <= 2 && (status === 'FETCH_ERROR' || Number(status) >= 500)
  },
})

let lastWrite: Promise<unknown> = Promise.resolve()

// Requests can overtake each other, and "add, then multiply" is not "multiply, then add".
const write: typeof send = (...request) => {
  const answer = lastWrite.then(() => sendAndRetry(...request))
  lastWrite = answer.catch(() => {})
  return answer
}

// An answer from before a write would undo that write on the screen, so it is asked for again.
const read: typeof send = async (...request) => {
  const writeBefore = lastWrite
  await writeBefore
  const answer = await sendAndRetry(...request)
  return lastWrite === writeBefore ? answer : read(...request)
}

export const baseQuery: typeof send = (args, api, options) =>
  (api.type === 'mutation' ? write : read)(args, api, options)
