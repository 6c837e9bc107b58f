'use client'

import { countUnits } from '@shared/domain/cart'
import { countOpen } from '@shared/domain/todos'
import { HeaderView } from '@shared/ui/frame/header-view'
import { useAddressIsBehind } from '../../address/use-address-is-behind'
import { useCart } from '../cart/cart-address'
import { useCounter } from '../counter/counter-address'
import { useTodos } from '../todos/todos-provider'

export function Header() {
  const { count } = useCounter()
  const { items } = useCart()
  const { todos } = useTodos()
  const saving = useAddressIsBehind()

  // Every change gives the links a new query, and each would be prefetched again.
  return (
    <HeaderView
      count={count}
      cartUnits={countUnits(items)}
      openTodos={countOpen(todos)}
      saving={saving}
      prefetch={false}
    />
  )
}
