import { readScene, readSwitch, writeScene, type Scene } from '../apps/scene'

/** The part of a live comparison that a person changes without leaving the page. */
export type LiveSettings = Scene & { linked: boolean }

/** Where a whole app starts. A smallest version starts on `/`. */
export const FIRST_PAGE = '/counter'
/** Where two whole apps start if both have the table. */
export const TABLE_PAGE = '/table'

export function readLiveSettings(params: URLSearchParams): LiveSettings {
  return { ...readScene(params), linked: readSwitch(params, 'linked', true) }
}

export function writeLiveSettings(params: URLSearchParams, settings: Partial<LiveSettings>) {
  const written = writeScene(params, settings)
  if (settings.linked === false) written.set('linked', 'off')
  else written.delete('linked')
  return written
}
