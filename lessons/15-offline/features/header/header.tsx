'use client'

import { useIsRestoring, useQuery } from '@tanstack/react-query'
import { useState } from 'react'
import { countUnits } from '@shared/domain/cart'
import { countOpen } from '@shared/domain/todos'
import { HeaderView } from '@shared/ui/frame/header-view'
import { isSaving, useQueue } from '../../store/queue-state'
import { cartQuery } from '../cart/cart-api'
import { productsQuery } from '../cart/catalogue-api'
import { counterQuery } from '../counter/counter-api'
import { todosQuery } from '../todos/todos-api'

export function Header() {
  // The pages use these three queries too. Each is fetched once, however many components ask.
  const counter = useQuery(counterQuery)
  const cartUnits = useQuery({ ...cartQuery, select: countUnits })
  const openTodos = useQuery({ ...todosQuery, select: countOpen })
  // Read on every page, so that the cart's page has it offline.
  const products = useQuery(productsQuery)
  const saving = useQueue(isSaving)

  // Loading ends once the stored cache is in, and each refetch of it has ended or failed once.
  const [loading, setLoading] = useState(true)
  const isRestoring = useIsRestoring()
  const isReading = [counter, cartUnits, openTodos, products].some(
    ({ isFetching, failureCount }) => isFetching && failureCount === 0,
  )
  if (loading && !isRestoring && !isReading) setLoading(false)

  return (
    <HeaderView
      count={counter.data?.count}
      cartUnits={cartUnits.data}
      openTodos={openTodos.data}
      loading={loading}
      saving={saving}
    />
  )
}
