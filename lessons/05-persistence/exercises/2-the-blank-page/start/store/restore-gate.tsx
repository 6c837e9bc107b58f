import type { ReactNode } from 'react'
import { useAppSelector } from './hooks'
import type { RootState } from './root-reducer'

function selectRestored({ counter, modifier, cart, todos }: RootState) {
  return [counter, modifier, cart, todos].every((slice) => slice._persist?.rehydrated)
}

export function RestoreGate({ children }: { children: ReactNode }) {
  const restored = useAppSelector(selectRestored)

  return restored ? children : null
}
