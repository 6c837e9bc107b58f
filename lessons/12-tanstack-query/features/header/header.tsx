'use client'

import { useIsMutating } from '@tanstack/react-query'
import { countUnits } from '@shared/domain/cart'
import { countOpen } from '@shared/domain/todos'
import { HeaderView } from '@shared/ui/frame/header-view'
import { useOptimisticQuery } from '../../store/use-optimistic-query'
import { cartQuery } from '../cart/cart-api'
import { cartReducer } from '../cart/cart-reducer'
import { counterQuery } from '../counter/counter-api'
import { counterReducer } from '../counter/counter-reducer'
import { todosQuery } from '../todos/todos-api'
import { todosReducer } from '../todos/todos-reducer'

export function Header() {
  // The pages use these three queries too. Each is fetched once, however many components ask.
  const counter = useOptimisticQuery(counterQuery, counterReducer)
  const cart = useOptimisticQuery(cartQuery, cartReducer)
  const todos = useOptimisticQuery(todosQuery, todosReducer)
  const saving = useIsMutating() > 0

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
