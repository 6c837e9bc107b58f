import type { Owner } from '@shared/server/owner'

export const GUEST = 'guest' as Owner

export const userOwner = (userId: string) => `user:${userId}` as Owner
