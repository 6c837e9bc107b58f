import { AppPanel } from '../apps/panel/app-panel'
import { CheckPanel } from '../exercises/browser/check-panel'
import { LivePanel } from '../live/panel/live-panel'

/** The components that run in the browser. A page places one with `Island`. */
export const ISLANDS = {
  AppPanel,
  CheckPanel,
  LivePanel,
}

export type IslandName = keyof typeof ISLANDS
