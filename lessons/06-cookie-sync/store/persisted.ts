import type { Reducer } from '@reduxjs/toolkit'
import { createMigrate, getStoredState, persistReducer } from 'redux-persist'
import type { MigrationManifest, PersistedState } from 'redux-persist'
import { APP_ID } from '@shared/app-id'
import { setAside, storage } from './storage'

type Format = {
  version: number
  /** By version: the function under 2 upgrades state from version 1 to version 2. */
  migrations?: MigrationManifest
  isValid: (stored: unknown) => boolean
}

/** Stores one slice under a key of its own, so that a damaged cart cannot take the todos with it. */
export function persisted<State>(slice: { name: string; reducer: Reducer<State> }, format: Format) {
  const { version, migrations = {}, isValid } = format
  const key = `${APP_ID}:${slice.name}`

  async function upgrade(stored: PersistedState) {
    if (!stored) return undefined
    if (stored._persist.version > version) throw new Error('A newer app stored this.')

    const migrated = await createMigrate(migrations)(stored, version)
    if (!isValid(migrated)) throw new Error('This is not what the slice holds.')
    return migrated
  }

  return persistReducer<State>(
    {
      key,
      keyPrefix: '',
      version,
      storage,
      // The default gives up after five seconds, and then stores the initial state.
      timeout: 0,
      getStoredState: (config) =>
        (getStoredState(config) as Promise<PersistedState>).catch(() => setAside(key)),
      migrate: (stored) => upgrade(stored).catch(() => setAside(key)),
    },
    slice.reducer,
  )
}
