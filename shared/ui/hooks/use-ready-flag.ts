import { useEffect } from 'react'

let partsLoading = 0
let pagesShown = 0

function updateFlag() {
  document.documentElement.toggleAttribute('data-ready', pagesShown > 0 && partsLoading === 0)
}

/**
 * `<html>` has `data-ready` while a page is hydrated and no part that calls this is loading. The
 * header alone is not enough: with Cache Components, it hydrates before the page does.
 */
export function useReadyFlag(loading: boolean, { isPage = false } = {}) {
  useEffect(() => {
    function count(step: number) {
      if (loading) partsLoading += step
      if (isPage) pagesShown += step
      updateFlag()
    }
    count(1)
    return () => count(-1)
  }, [loading, isPage])
}
