import { useQueryStates } from 'nuqs'
import { useEffect, useEffectEvent } from 'react'
import { carriedParams, serializeCarried } from './search-params'

// Each step in history has the address that it was left with, so Back would bring an older cart.
// This writes the current counter and cart into the step that the visitor arrives at.
export function useCarryThroughHistory() {
  const [carried] = useQueryStates(carriedParams)

  const carry = useEffectEvent(() => {
    history.replaceState(history.state, '', serializeCarried(location.href, carried))
  })

  useEffect(() => {
    // With `capture`, this runs before the router reads the address, so the old values never show.
    window.addEventListener('popstate', carry, { capture: true })
    return () => window.removeEventListener('popstate', carry, { capture: true })
  }, [])
}
