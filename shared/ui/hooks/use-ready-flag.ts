import { useEffect } from 'react'

let partsLoading = 0

function countLoading(step: number) {
  partsLoading += step
  document.documentElement.toggleAttribute('data-ready', partsLoading === 0)
}

/** `<html>` has `data-ready` while the page is hydrated and no part that calls this is loading. */
export function useReadyFlag(loading: boolean) {
  useEffect(() => {
    countLoading(Number(loading))
    return () => countLoading(-Number(loading))
  }, [loading])
}
