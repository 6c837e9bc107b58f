'use client'

import { countUnits } from '@shared/domain/cart'
import { countOpen } from '@shared/domain/todos'
import { AccountLink } from '@shared/ui/account/account-link'
import { HeaderView } from '@shared/ui/frame/header-view'
import { usePreview } from './preview-provider'
import type { Summary } from './read-summary'

export function Header({ stored }: { stored: Summary }) {
  const { preview, saving } = usePreview()

  return (
    <HeaderView
      count={preview.counter ? preview.counter.count : stored.count}
      cartUnits={preview.cart ? countUnits(preview.cart) : stored.cartUnits}
      openTodos={preview.todos ? countOpen(preview.todos) : stored.openTodos}
      saving={saving}
    >
      <AccountLink signedIn={stored.viewer !== ''} />
    </HeaderView>
  )
}
