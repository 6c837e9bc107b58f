/**
 * What a visitor can observe. The suite checks each on every lesson, as a yes or as a no. Each is
 * judged on the state that the approach holds, and not on what a lesson leaves in memory beside it.
 */
export const CAPABILITIES = [
  { key: 'catalogueInHtml', label: "Catalogue is in the server's HTML" },
  { key: 'survivesReload', label: 'State survives a reload' },
  { key: 'stateInHtml', label: "Count and cart are in the server's HTML" },
  { key: 'followsOtherTabs', label: 'An open tab follows another by itself' },
  { key: 'storedOnServer', label: 'State is stored on the server' },
  { key: 'worksWithoutJavaScript', label: 'Works with JavaScript off' },
  { key: 'followsPerson', label: 'State follows a person to another browser' },
  { key: 'linkCarriesState', label: 'A link carries the count and cart' },
  { key: 'frameWhileSlow', label: "The page's frame shows while the database is slow" },
  { key: 'followsOtherDevices', label: 'Another device follows by itself' },
  { key: 'storesOfflineChanges', label: 'Changes made offline are stored later' },
] as const

export type Capability = (typeof CAPABILITIES)[number]['key']
