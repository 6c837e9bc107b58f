'use client'

import { use } from 'react'
import { countUnits } from '@shared/domain/cart'
import { countOpen } from '@shared/domain/todos'
import { HeaderView } from '@shared/ui/frame/header-view'
import { PopularLink } from '@shared/ui/popular/popular-link'
import { usePreview } from './preview-provider'
import type { Summary } from './read-summary'

export function Header({ summary }: { summary: Promise<Summary | undefined> }) {
  const stored = use(summary)
  const { preview, saving } = usePreview()

  return (
    <HeaderView
      count={preview.counter ? preview.counter.count : stored?.count}
      cartUnits={preview.cart ? countUnits(preview.cart) : stored?.cartUnits}
      openTodos={preview.todos ? countOpen(preview.todos) : stored?.openTodos}
      saving={saving}
    >
      <PopularLink />
    </HeaderView>
  )
}
