import { useQueryStates } from 'nuqs'
import type { ReactNode } from 'react'
import { LinkToContext, type LinkTo } from '@shared/ui/hooks/use-link-to'
import { carriedParams, serializeCarried } from './search-params'
import { useCarryThroughHistory } from './use-carry-through-history'
import { useNavigate } from './use-navigate'
import { useUnreadableNotice } from './use-unreadable-notice'

export function AddressProvider({ children }: { children: ReactNode }) {
  const [carried] = useQueryStates(carriedParams)
  const navigate = useNavigate()
  useCarryThroughHistory()
  useUnreadableNotice()

  // A plain link to `/cart` would drop the query, and the state with it. The views' links use this.
  const linkTo: LinkTo = (path) => ({
    href: serializeCarried(path, carried),
    onNavigate(event) {
      event.preventDefault()
      navigate(path)
    },
  })

  return <LinkToContext value={linkTo}>{children}</LinkToContext>
}
