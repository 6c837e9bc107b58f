import type { Reducer } from '@reduxjs/toolkit'
import { createMigrate, getStoredState, persistReducer } from 'redux-persist'
import type { MigrationManifest, PersistConfig, PersistedState } from 'redux-persist'
import { APP_ID } from '@shared/app-id'
import { isOutdated } from './outdated'
import { setAside, storage } from './storage'

type Slice<State> = { name: string; reducer: Reducer<State>; getInitialState: () => State }

type Format = {
  version: number
  /** By version: the function under 2 upgrades state from version 1 to version 2. */
  migrations?: MigrationManifest
  isValid: (stored: unknown) => boolean
}

export type PersistedSlice = { key: string; version: number; read: () => Promise<unknown> }

/** By the slice's name, for the code that keeps tabs in step. */
export const persistedSlices = new Map<string, PersistedSlice>()

/** Stores one slice under a key of its own, so that a damaged cart cannot take the todos with it. */
export function persisted<State>(slice: Slice<State>, format: Format) {
  const { version, migrations = {}, isValid } = format
  const key = `${APP_ID}:${slice.name}`

  const config: PersistConfig<State> = {
    key,
    keyPrefix: '',
    version,
    storage: {
      ...storage,
      setItem: async (key, value) => isOutdated(key, version) || storage.setItem(key, value),
    },
    // The default gives up after five seconds, and then stores the initial state.
    timeout: 0,
    getStoredState: read,
  }

  async function read() {
    if (isOutdated(key, version)) return undefined
    try {
      const stored = (await getStoredState(config)) as PersistedState
      const migrated = await createMigrate(migrations)(stored, version)
      return !stored || isValid(migrated) ? migrated : setAside(key)
    } catch {
      return setAside(key)
    }
  }

  persistedSlices.set(slice.name, {
    key,
    version,
    read: async () => (await read()) ?? slice.getInitialState(),
  })
  return persistReducer(config, slice.reducer)
}
