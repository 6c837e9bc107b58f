import { apiFor } from '../workshop/contract/api'

/** What the server has. The page would show a change whether or not it arrived. */
export const stored = async (context, path) => (await apiFor(context.request)('GET', path)).data

export const storedTitles = async (context) =>
  (await stored(context, 'todos')).map(({ title }) => title)
