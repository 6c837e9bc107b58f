import type * as real from '@shared/server/json-body'

export const readJson: typeof real.readJson = (request) => request.json()
