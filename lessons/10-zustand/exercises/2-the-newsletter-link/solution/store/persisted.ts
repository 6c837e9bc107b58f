import { createJSONStorage, type PersistOptions } from 'zustand/middleware'
import { APP_ID } from '@shared/app-id'
import { isOutdated } from './outdated'
import { setAside, storage } from './storage'

type Format<State, Stored> = {
  version: number
  /** Picks the fields to store. */
  partialize: (state: State) => Stored
  isValid: (stored: unknown) => boolean
}

/** The options of `persist` for one store. Each has a key of its own, and fails on its own. */
export function persisted<State extends Stored, Stored>(
  feature: string,
  { version, partialize, isValid }: Format<State, Stored>,
): PersistOptions<State, Stored> {
  const name = `${APP_ID}:${feature}`
  let initial: Stored | undefined

  return {
    name,
    version,
    partialize,
    storage: createJSONStorage(() => ({
      ...storage,
      setItem: (key, value) => isOutdated(key, version) || storage.setItem(key, value),
    })),
    // Called when the stored version is another one. Upgrade your older formats here.
    migrate(_stored, storedVersion) {
      throw new Error(`Version ${storedVersion} is unknown.`)
    },
    // Called after `migrate`. The default trusts whatever was stored.
    merge(stored, current) {
      if (isValid(stored)) return { ...current, ...partialize(stored as State) }
      // Nothing was ever stored, or another tab has removed it.
      if (storage.getItem(name) === null) return { ...current, ...initial }
      throw new Error('This is not what the store holds.')
    },
    // Called before each read. Its result gets any error from parsing, `migrate` or `merge`.
    onRehydrateStorage(state) {
      initial ??= partialize(state)
      return (_state, error) => {
        if (error && !isOutdated(name, version)) setAside(name)
      }
    },
  }
}
