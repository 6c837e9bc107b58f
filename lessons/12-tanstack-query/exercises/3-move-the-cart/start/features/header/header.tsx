'use client'

import { useIsMutating, useQuery } from '@tanstack/react-query'
import { countUnits } from '@shared/domain/cart'
import { countOpen } from '@shared/domain/todos'
import { HeaderView } from '@shared/ui/frame/header-view'
import { useIsReduxSaving } from '../../store/redux'
import { useGetCartQuery } from '../cart/cart-endpoints'
import { counterQuery } from '../counter/counter-api'
import { todosQuery } from '../todos/todos-api'

export function Header() {
  // The pages use these three queries too. Each is fetched once, however many components ask.
  const counter = useQuery(counterQuery)
  const cart = useGetCartQuery()
  const openTodos = useQuery({ ...todosQuery, select: countOpen })
  const saving = useIsMutating() > 0
  const reduxSaving = useIsReduxSaving()

  return (
    <HeaderView
      count={counter.data?.count}
      cartUnits={cart.data && countUnits(cart.data)}
      openTodos={openTodos.data}
      loading={counter.isLoading || cart.isLoading || openTodos.isLoading}
      saving={saving || reduxSaving}
    />
  )
}
