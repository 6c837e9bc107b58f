import type * as real from '@shared/server/guest'
import { GUEST } from './owner'

export const currentGuest: typeof real.currentGuest = async () => GUEST

export const writingGuest: typeof real.writingGuest = async () => GUEST
