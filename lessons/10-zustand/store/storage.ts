import type { StateStorage } from 'zustand/middleware'
import { announce } from '@shared/ui/messages'

const NOT_SAVING = 'This browser’s storage is full or blocked, so the app is not saving changes.'

/** Keys whose unreadable value could not be copied anywhere. Writing to them would destroy it. */
const protectedKeys = new Set<string>()

// With plain `localStorage`, a full storage throws from every action, and a blocked one tells nobody.
export const storage = {
  getItem(key) {
    protectedKeys.delete(key)
    try {
      return window.localStorage.getItem(key)
    } catch {
      announce(NOT_SAVING)
      return null
    }
  },
  setItem(key, value) {
    if (protectedKeys.has(key)) return announceProtected()
    try {
      localStorage.setItem(key, value)
    } catch {
      announce(NOT_SAVING)
    }
  },
  removeItem: (key) => localStorage.removeItem(key),
} satisfies StateStorage

function announceProtected() {
  announce(`Some stored data could not be read, and was left as it is. ${NOT_SAVING}`)
}

/** Keeps a copy of a value that cannot be read, before the next change is stored over it. */
export function setAside(key: string) {
  const prefix = `${key}:unreadable:`
  try {
    const value = localStorage.getItem(key) ?? ''
    // Every reload finds the value again, until a change replaces it. One copy is enough.
    const isCopy = (name: string) => name.startsWith(prefix) && localStorage.getItem(name) === value
    const copyKey = Object.keys(localStorage).find(isCopy) ?? `${prefix}${Date.now()}`
    localStorage.setItem(copyKey, value)
    announce(`Some stored data could not be read. It was set aside in local storage as ${copyKey}.`)
  } catch {
    protectedKeys.add(key)
    announceProtected()
  }
}
