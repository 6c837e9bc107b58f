import { useSyncExternalStore } from 'react'
import { GLOBALS_UPDATED, SET_GLOBALS } from 'storybook/internal/core-events'
import { addons } from 'storybook/preview-api'

const EVENTS = [SET_GLOBALS, GLOBALS_UPDATED]
const { dataset } = document.documentElement

function subscribe(listener: (update: { globals: { theme?: string } }) => void) {
  EVENTS.forEach((event) => addons.getChannel().on(event, listener))
  return () => EVENTS.forEach((event) => addons.getChannel().off(event, listener))
}

/** A decorator would miss the docs pages that have no story. */
export function followThemeSwitch() {
  subscribe(({ globals }) => (dataset.theme = globals.theme))
}

export function useTheme() {
  return useSyncExternalStore(subscribe, () => (dataset.theme === 'dark' ? 'dark' : 'light'))
}
