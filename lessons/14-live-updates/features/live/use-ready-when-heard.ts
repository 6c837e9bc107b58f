import { useEffect, useState } from 'react'
import { useReadyFlag } from '@shared/ui/hooks/use-ready-flag'

const LONGEST_WAIT_MS = 2000

/** Holds back `data-ready` until the stream's first event. The page works without one, too. */
export function useReadyWhenHeard(hasHeard: boolean) {
  const [isLate, setLate] = useState(false)
  useReadyFlag(!hasHeard && !isLate)

  useEffect(() => {
    if (hasHeard) return
    const timer = setTimeout(() => setLate(true), LONGEST_WAIT_MS)
    return () => clearTimeout(timer)
  }, [hasHeard])
}
