import type { ReactNode } from 'react'
import { Restoring } from '@shared/ui/frame/restoring'
import { useAppSelector } from './hooks'
import type { RootState } from './root-reducer'

// TODO 3. Wait for the todos too.
function selectRestored({ counter, modifier, cart }: RootState) {
  return [counter, modifier, cart].every((slice) => slice._persist?.rehydrated)
}

// `<PersistGate loading={null}>` renders nothing until storage is read. The server never reads
// it, and would send an empty page. This gate always renders its children.
export function RestoreGate({ children }: { children: ReactNode }) {
  const restored = useAppSelector(selectRestored)

  return <Restoring active={!restored}>{children}</Restoring>
}
