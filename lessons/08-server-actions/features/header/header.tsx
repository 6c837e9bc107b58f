'use client'

import { HeaderView } from '@shared/ui/frame/header-view'
import { useSummary } from './summary-provider'

export function Header() {
  const { summary, saving } = useSummary()

  return <HeaderView {...summary} saving={saving} />
}
