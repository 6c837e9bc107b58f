import type { ReactNode } from 'react'
import { Restoring } from '@shared/ui/frame/restoring'
import { useAppSelector } from './hooks'
import type { RootState } from './root-reducer'

function selectRestored({ cart, todos }: RootState) {
  return cart._persist?.rehydrated && todos._persist?.rehydrated
}

// `<PersistGate loading={null}>` renders nothing until storage is read. The server never reads
// it, and would send an empty page. This gate always renders its children.
export function RestoreGate({ children }: { children: ReactNode }) {
  const restored = useAppSelector(selectRestored)

  return <Restoring active={!restored}>{children}</Restoring>
}
