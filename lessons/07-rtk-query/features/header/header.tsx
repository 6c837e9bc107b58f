'use client'

import { countUnits } from '@shared/domain/cart'
import { countOpen } from '@shared/domain/todos'
import { HeaderView } from '@shared/ui/frame/header-view'
import { useAppSelector } from '../../store/hooks'
import { selectSaving } from '../../store/saving-slice'
import { useGetCartQuery } from '../cart/cart-api'
import { useGetCounterQuery } from '../counter/counter-api'
import { useGetTodosQuery } from '../todos/todos-api'

export function Header() {
  // The pages use these three queries too. Each is fetched once, however many components ask.
  const counter = useGetCounterQuery()
  const cart = useGetCartQuery()
  const todos = useGetTodosQuery()
  const saving = useAppSelector(selectSaving)

  return (
    <HeaderView
      count={counter.data?.count}
      cartUnits={cart.data && countUnits(cart.data)}
      openTodos={todos.data && countOpen(todos.data)}
      loading={counter.isLoading || cart.isLoading || todos.isLoading}
      saving={saving}
    />
  )
}
