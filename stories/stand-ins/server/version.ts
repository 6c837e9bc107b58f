import type * as real from '@shared/server/version'
import { database } from './database'

export const versionOf = (owner: string) => JSON.stringify(database.rowsOf(owner))

export const readVersion: typeof real.readVersion = async (owner) => versionOf(owner)
