'use client'

import { useQuery } from '@tanstack/react-query'
import { countUnits } from '@shared/domain/cart'
import { countOpen } from '@shared/domain/todos'
import { HeaderView } from '@shared/ui/frame/header-view'
import { isSaving, useQueue } from '../../store/queue-state'
import { useFirstLoad } from '../../store/use-first-load'
import { useOptimisticQuery } from '../../store/use-optimistic-query'
import { cartQuery } from '../cart/cart-api'
import { cartReducer } from '../cart/cart-reducer'
import { productsQuery } from '../cart/catalogue-api'
import { counterQuery } from '../counter/counter-api'
import { counterReducer } from '../counter/counter-reducer'
import { todosQuery } from '../todos/todos-api'
import { todosReducer } from '../todos/todos-reducer'

export function Header() {
  // The pages use these three queries too. Each is fetched once, however many components ask.
  const counter = useOptimisticQuery(counterQuery, counterReducer)
  const cart = useOptimisticQuery(cartQuery, cartReducer)
  const todos = useOptimisticQuery(todosQuery, todosReducer)
  // Read on every page, so that the cart's page has it offline.
  useQuery(productsQuery)
  const loading = useFirstLoad()
  const saving = useQueue(isSaving)

  return (
    <HeaderView
      count={counter.data?.count}
      cartUnits={cart.data && countUnits(cart.data)}
      openTodos={todos.data && countOpen(todos.data)}
      loading={loading}
      saving={saving}
    />
  )
}
