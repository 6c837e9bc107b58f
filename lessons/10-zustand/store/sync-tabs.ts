type PersistedStore = { persist: { getOptions(): { name?: string }; rehydrate(): unknown } }

// Each tab stores its whole state, so one that missed a change would store its older state over it.
// This reads a store's key again whenever another tab has written or removed it.
// It returns the clean-up.
export function syncTabs(stores: PersistedStore[]) {
  function onStorage({ key }: StorageEvent) {
    for (const { persist } of stores) {
      // `clear()` sends no key.
      if (key === null || key === persist.getOptions().name) persist.rehydrate()
    }
  }

  // A page that Back brings out of the browser's cache got no `storage` events while it was there.
  function onPageShow({ persisted: fromCache }: PageTransitionEvent) {
    if (fromCache) stores.forEach(({ persist }) => persist.rehydrate())
  }

  window.addEventListener('storage', onStorage)
  window.addEventListener('pageshow', onPageShow)
  return () => {
    window.removeEventListener('storage', onStorage)
    window.removeEventListener('pageshow', onPageShow)
  }
}
