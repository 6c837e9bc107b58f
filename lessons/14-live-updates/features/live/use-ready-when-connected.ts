import { useEffect, useState } from 'react'
import { useReadyFlag } from '@shared/ui/hooks/use-ready-flag'

const LONGEST_WAIT_MS = 2000

/** Holds back `data-ready` until the stream's first event. The page works without one, too. */
export function useReadyWhenConnected(isConnected: boolean) {
  const [isLate, setLate] = useState(false)
  useReadyFlag(!isConnected && !isLate)

  useEffect(() => {
    if (isConnected) return
    const timer = setTimeout(() => setLate(true), LONGEST_WAIT_MS)
    return () => clearTimeout(timer)
  }, [isConnected])
}
