import type { Storage } from 'redux-persist'
import { announce } from '@shared/ui/messages'

const NOT_SAVING = 'This browser’s storage is full or blocked, so the app is not saving changes.'

/** Keys whose unreadable value could not be copied anywhere. Writing to them would destroy it. */
const protectedKeys = new Set<string>()

// redux-persist's own storage warns when it is imported on the server, and hides a failed write.
export const storage: Storage = {
  async getItem(key: string) {
    protectedKeys.delete(key)
    try {
      return localStorage.getItem(key)
    } catch {
      announce(NOT_SAVING)
      return null
    }
  },
  async setItem(key: string, value: string) {
    if (protectedKeys.has(key)) {
      return announce(`Some stored data could not be read, and was left as it is. ${NOT_SAVING}`)
    }
    try {
      localStorage.setItem(key, value)
    } catch {
      announce(NOT_SAVING)
    }
  },
  async removeItem(key: string) {
    localStorage.removeItem(key)
  },
}

/** Keeps a copy of a value that cannot be read, before redux-persist writes defaults over it. */
export function setAside(key: string) {
  const copyKey = `${key}:unreadable:${Date.now()}`
  try {
    localStorage.setItem(copyKey, localStorage.getItem(key) ?? '')
    announce(`Some stored data could not be read. It was set aside in local storage as ${copyKey}.`)
  } catch {
    protectedKeys.add(key)
  }
  return undefined
}
