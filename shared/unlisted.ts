import type { NextConfig } from 'next'

type Experiments = NonNullable<NextConfig['experimental']>

/**
 * The same experiments, left out of the list that Next.js prints at each start. That list marks a
 * false one with the ⨯ that Next.js also uses for errors.
 *
 * Next.js obeys a key that is not enumerable, but does not list it. A spread drops such a key, so
 * add other experiments with `Object.assign`.
 */
export function unlisted(experiments: Experiments): Experiments {
  const keys = Object.entries(experiments).map(([key, value]) => [key, { value }])
  return Object.defineProperties({}, Object.fromEntries(keys))
}
