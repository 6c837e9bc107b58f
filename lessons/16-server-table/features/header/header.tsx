'use client'

import { use } from 'react'
import { HeaderView } from '@shared/ui/frame/header-view'
import { TableLink } from '@shared/ui/table/table-link'
import { SavingContext } from '../../hooks/saving'
import type { Summary } from './read-summary'

// The numbers come from the server, so they change with a write's response.
export function Header({ summary }: { summary: Summary }) {
  const { count, cartUnits, openTodos } = summary
  const saving = use(SavingContext)

  return (
    <HeaderView count={count} cartUnits={cartUnits} openTodos={openTodos} saving={saving}>
      <TableLink />
    </HeaderView>
  )
}
