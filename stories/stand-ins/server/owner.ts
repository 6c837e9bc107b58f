import type { Owner } from '@shared/server/owner'

export const GUEST = 'guest' as Owner

export const userOwner = (userId: string) => `user:${userId}` as Owner

/** Gets an event for each `pg_notify`, with the payload as its `detail`. */
export const notifications = new EventTarget()

const transaction = {
  $executeRaw: async (_sql: TemplateStringsArray, detail: string) =>
    notifications.dispatchEvent(new CustomEvent('notification', { detail })),
}

export function inOneTransaction<T>(
  _owners: Owner[],
  work: (tx: typeof transaction) => Promise<T>,
) {
  return work(transaction)
}
