'use client'

import { use } from 'react'
import { AccountLink } from '@shared/ui/account/account-link'
import { HeaderView } from '@shared/ui/frame/header-view'
import { SavingContext } from '../../hooks/saving'
import type { Summary } from './read-summary'

// The numbers come from the server, so they change with a write's response.
export function Header({ summary }: { summary: Summary }) {
  const { viewer, count, cartUnits, openTodos } = summary
  const saving = use(SavingContext)

  return (
    <HeaderView count={count} cartUnits={cartUnits} openTodos={openTodos} saving={saving}>
      <AccountLink signedIn={viewer !== ''} />
    </HeaderView>
  )
}
