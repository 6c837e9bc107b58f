import type { NextConfig } from 'next'

/**
 * `{ agentUpgrade: false }`, so that Next.js neither looks online for upgrades nor writes AGENTS.md.
 *
 * At each start Next.js lists the keys of `experimental`, and marks a false one with the ⨯ that it
 * also uses for errors. It obeys a key that is not enumerable, but does not list it. A spread drops
 * such a key, so add other experiments with `Object.assign`.
 */
export function noUpgradeReminders(): NonNullable<NextConfig['experimental']> {
  return Object.defineProperty({}, 'agentUpgrade', { value: false })
}
