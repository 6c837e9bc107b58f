'use client'

import { HeaderView } from '@shared/ui/frame/header-view'
import { useSummary } from './summary-provider'

export function Header() {
  const { summary, saving } = useSummary()

  // Each write empties the router's cache, and every link would fetch its page ahead again.
  return <HeaderView {...summary} saving={saving} prefetch={false} />
}
