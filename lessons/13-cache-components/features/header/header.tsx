'use client'

import { use } from 'react'
import { HeaderView } from '@shared/ui/frame/header-view'
import { PopularLink } from '@shared/ui/popular/popular-link'
import { SavingContext } from '../../hooks/saving'
import type { Summary } from './read-summary'

// The numbers come from the server, so they change with a write's response.
export function Header({ summary }: { summary: Promise<Summary | undefined> }) {
  const stored = use(summary)
  const saving = use(SavingContext)

  return (
    <HeaderView
      count={stored?.count}
      cartUnits={stored?.cartUnits}
      openTodos={stored?.openTodos}
      saving={saving}
    >
      <PopularLink />
    </HeaderView>
  )
}
