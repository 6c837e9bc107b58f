// The timeline is kept for the browser's tab, so it also survives a reload of the site's page.
import type { Entry } from '../protocol'

const keyOf = (name: string) => `workbook-timeline:${name}`

export function loadTimeline(name: string): Entry[] {
  try {
    const entries: unknown = JSON.parse(sessionStorage.getItem(keyOf(name)) ?? '[]')
    const isEntry = (entry?: Entry) => typeof entry?.label === 'string' && Number.isFinite(entry.at)
    return Array.isArray(entries) ? entries.filter(isEntry) : []
  } catch {
    return []
  }
}

/** Forgets every timeline whose name begins so. */
export function forgetTimelines(start: string) {
  try {
    const keys = Object.keys(sessionStorage).filter((key) => key.startsWith(keyOf(start)))
    for (const key of keys) sessionStorage.removeItem(key)
  } catch {
    // Storage is blocked, so nothing was kept.
  }
}

export function saveTimeline(name: string, entries: Entry[]) {
  try {
    sessionStorage.setItem(keyOf(name), JSON.stringify(entries))
  } catch {
    // Storage is full or blocked, so the next page starts with an empty timeline.
  }
}
