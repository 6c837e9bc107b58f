import { useEffect } from 'react'

let partsLoading = 0
let pagesShown = 0

function updateFlag() {
  // A Suspense fallback in the server's HTML runs no effect, so a header that is still streaming is
  // found by its markup.
  const isStreaming = document.querySelector('header[aria-busy]') !== null
  const isReady = pagesShown > 0 && partsLoading === 0 && !isStreaming
  document.documentElement.toggleAttribute('data-ready', isReady)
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
