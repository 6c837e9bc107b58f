'use client'

import { useIsMutating, useQuery } from '@tanstack/react-query'
import { countUnits } from '@shared/domain/cart'
import { countOpen } from '@shared/domain/todos'
import { HeaderView } from '@shared/ui/frame/header-view'
import { TableLink } from '@shared/ui/table/table-link'
import { cartQuery } from '../cart/cart-api'
import { counterQuery } from '../counter/counter-api'
import { todosQuery } from '../todos/todos-api'

export function Header() {
  // The pages use these three queries too. Each is fetched once, however many components ask.
  const counter = useQuery(counterQuery)
  const cartUnits = useQuery({ ...cartQuery, select: countUnits })
  const openTodos = useQuery({ ...todosQuery, select: countOpen })
  const saving = useIsMutating() > 0

  return (
    <HeaderView
      count={counter.data?.count}
      cartUnits={cartUnits.data}
      openTodos={openTodos.data}
      loading={counter.isLoading || cartUnits.isLoading || openTodos.isLoading}
      saving={saving}
    >
      <TableLink />
    </HeaderView>
  )
}
