import type * as real from '@shared/server/idempotency-key'

export const parseKey: typeof real.parseKey = (header) => header

export const fingerprintOf: typeof real.fingerprintOf = ({ method, url }, body) =>
  JSON.stringify([method, url, body])
